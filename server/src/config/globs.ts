import type { Node } from "jsonc-parser";
import type { JsonReader } from "./json-reader";

/** People write `./vendor` for what .gitignore spells `/vendor`. */
export function anchoredGlob(glob: string): string {
  return glob.replace(/^(!?)\.\//, "$1/");
}

export function readGlobs(json: JsonReader, node: Node | undefined, name: string): string[] {
  return json.strings(node, name).map(anchoredGlob);
}

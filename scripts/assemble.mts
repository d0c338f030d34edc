import { readFileSync } from "node:fs";
import wabt from "wabt";

/** Assembles a WebAssembly text file into a JavaScript module whose default export is the binary, in base64. */
export async function assemble(path: string): Promise<string> {
  const module = (await wabt()).parseWat(path, readFileSync(path, "utf8"), { simd: true });
  module.validate();
  return `export default ${JSON.stringify(Buffer.from(module.toBinary({}).buffer).toString("base64"))};`;
}

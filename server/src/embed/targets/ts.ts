// One module with no imports, for Node and browsers. Files are kept in a Map: an object would lose `__proto__`.
import { type Asset, slicesOf } from "../asset";
import { quote, sourceFile } from "./source";
import type { Layout, Target } from "./target";

const DECLARATIONS = `// Node and browsers both have it. Declaring it here spares you their type definitions.
declare function atob(base64: string): string;

/** A Uint8Array over a plain ArrayBuffer, spelt so that every version of TypeScript takes it. */
type Bytes = ReturnType<Uint8Array["slice"]>;

export type EmbeddedPath = (typeof paths)[number];

export interface EmbeddedFile {
  /** Relative to the embedded folder, with "/" between names. */
  readonly path: EmbeddedPath;
  readonly mime: string;
  /** The SHA-256 of \`data\` in hex. It serves as an ETag. */
  readonly sha256: string;
  /** Decoded on first use, and then shared by all who ask. */
  readonly data: Bytes;
}

/** The file at \`path\`. Only a path that is not known to be embedded can give undefined. */
export function get(path: EmbeddedPath): EmbeddedFile;
export function get(path: string): EmbeddedFile | undefined;
export function get(path: string): EmbeddedFile | undefined {
  return files.get(path);
}

/** The files in the folder \`dir\` and below it. "" lists them all. */
export function list(dir: string = ""): EmbeddedFile[] {
  const prefix = dir.endsWith("/") ? dir : dir + "/";
  return Array.from(files)
    .filter(([path]) => prefix === "/" || path.startsWith(prefix))
    .map(([, file]) => file);
}

function decode(base64: string): Bytes {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

function load([path, mime, sha256, base64]: Row): [string, EmbeddedFile] {
  let bytes: Bytes | undefined;
  const file = {
    path: path as EmbeddedPath,
    mime,
    sha256,
    get data(): Bytes {
      return (bytes ??= decode(base64));
    },
  };
  return [path, file];
}

type Row = readonly [path: string, mime: string, sha256: string, base64: string];

/** Every path, sorted by its UTF-8 bytes. */
export const paths = [
`;

/** A whole number of lines, each of 90 bytes or 120 characters. */
const BYTES_AT_ONCE = 90 * 4096;

function tsString(text: string): string {
  return quote(text, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function* render(assets: readonly Asset[]): Generator<string> {
  yield DECLARATIONS;
  for (const { path } of assets) yield `  ${tsString(path)},\n`;
  yield "] as const;\n\nconst rows: readonly Row[] = [\n";
  for (const { path, mime, sha256, data } of assets) {
    yield `  [${tsString(path)}, "${mime}", "${sha256}", \``;
    // atob passes over line breaks.
    for (const slice of slicesOf(data, BYTES_AT_ONCE)) yield slice.toString("base64").replace(/.{1,120}/g, "\n$&");
    yield "`],\n";
  }
  yield "];\n\nconst files = new Map(rows.map(load));\n";
}

export const ts: Target = {
  name: "ts",
  extensions: [".ts", ".mts", ".cts"],
  layout: (out: string): Layout => ({ main: sourceFile(out, render), companions: [] }),
};

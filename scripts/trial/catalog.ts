// Finds the readers by the names of their files.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { LanguageReader } from "./reader";

const FOLDER = join(__dirname, "readers");

export const READER_NAMES: readonly string[] = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => basename(file, ".ts"));

export function readerNamed(name: string): LanguageReader {
  if (!READER_NAMES.includes(name)) throw new Error(`No reader is called "${name}". Try ${READER_NAMES.join(", ")}.`);
  return (require(join(FOLDER, `${name}.ts`)) as { reader: LanguageReader }).reader;
}

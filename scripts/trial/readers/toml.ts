import { parse, TomlError } from "smol-toml";
import type { LanguageReader, Reading, ScratchFile } from "../reader";

function readFile({ text }: ScratchFile): Reading | null {
  try {
    return { values: JSON.stringify(parse(text), undefined, 1).split("\n") };
  } catch (error) {
    if (error instanceof TomlError) return null;
    throw error;
  }
}

export const reader: LanguageReader = {
  name: "smol-toml",
  languages: ["TOML"],
  tools: [],
  resolvesEscapes: true,
  isFragile: () => false,
  read: (files) => files.map(readFile),
};

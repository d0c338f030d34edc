import { parseAllDocuments, visit } from "yaml";
import { type LanguageReader, lineRanges, type Reading, type ScratchFile } from "../reader";

function readFile({ text }: ScratchFile): Reading | null {
  const values: string[] = [];
  const spans: [number, number][] = [];
  for (const document of parseAllDocuments(text, { uniqueKeys: false })) {
    if (document.errors.length > 0) return null;
    visit(document, {
      Collection: (_, { items }) => void values.push(`${items.length} items`),
      Scalar(_, { value, type, range }): void {
        values.push(`${typeof value} ${value}`);
        if (range && type?.startsWith("BLOCK")) spans.push([text.indexOf("\n", range[0]) + 1 || range[1], range[1]]);
      },
    });
  }
  return { values, literals: lineRanges(text, spans) };
}

export const reader: LanguageReader = {
  name: "the yaml package",
  languages: ["YAML"],
  tools: [],
  resolvesEscapes: true,
  read: (files) => files.map(readFile),
};

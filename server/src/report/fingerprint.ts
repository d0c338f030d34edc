import type { Finding } from "../core/findings";
import { crypto } from "../files/builtins";
import type { FileReport } from "./reporter";

function digest(text: string): string {
  const { hash, createHash } = crypto();
  // `hash` takes half the time, but came only with Node 20.12.
  return (hash?.("sha256", text) ?? createHash("sha256").update(text).digest("hex")).slice(0, 32);
}

/**
 * Names the findings of one file, in order, by their rule and the text of their line, so that a name survives lines
 * moving. Findings that agree in both are told apart by their turn.
 */
export function fingerprinter({ repositoryPath, reader }: FileReport): (finding: Finding) => string {
  const turnsByRule = new Map<string, Map<string, number>>();
  // As JSON, since two names that differ in a byte that is not UTF-8 would hash alike.
  const file = JSON.stringify(repositoryPath);
  let lineNumber = -1;
  let lineText = "";
  return ({ rule, start }) => {
    if (reader.lineNumber(start) !== lineNumber) {
      lineNumber = reader.lineNumber(start);
      const line = reader.line(lineNumber);
      const text = reader.text.slice(line.start, line.end);
      lineText = text.length > 200 ? digest(text) : text;
    }
    const turns = turnsByRule.get(rule) ?? new Map<string, number>();
    if (turns.size === 0) turnsByRule.set(rule, turns);
    const turn = (turns.get(lineText) ?? 0) + 1;
    turns.set(lineText, turn);
    return digest(`${file}\n${rule}\n${lineText}\n${turn}`);
  };
}

import type { Fix } from "../model/finding";
import type { CheckedFile } from "./checked-file";
import { conversionEdits, conversionFix, conversionRisk, ENDING_NAMES, isScript, wholeText } from "./endings";
import type { Report, Rule } from "./rule";

export const wrongLineEndings: Rule = {
  name: "wrong-line-endings",
  writes: "endings",
  help: {
    summary: "All lines agree on an ending, but a setting or a `#!` line needs another.",
    severity: "warning",
    details:
      "It is reported once, on line 1, and names the setting and its file. A `#!` script with CRLF endings does not " +
      "start on Unix, because the CR becomes part of the interpreter's name.\n\n" +
      "A CRLF working copy that Git itself made (`core.autocrlf`, `core.eol`) is right. Git's `-text` turns this rule off.",
    fix:
      "Safe: convert every ending. Unsafe if an ending is part of a value, except when taking the CRs out of a `#!` " +
      "script that they break.",
  },
  check,
};

function fixes(file: CheckedFile): Fix[] {
  const { expected } = file.endings;
  const edits = conversionEdits(file, wholeText(file), expected);
  // Converting some lines only would leave the file mixed.
  if (!edits.every((edit) => file.isInScope(edit.start))) return [];
  return [conversionFix(`Convert to ${ENDING_NAMES[expected]}`, conversionRisk(file, expected), edits)];
}

function check(file: CheckedFile, report: Report): void {
  const { reader, policy } = file;
  if (policy.endingsAreData || (!policy.lineEnding && !isScript(file))) return;
  const { lf, crlf, own, expected, origin } = file.endings;
  if ((lf > 0 && crlf > 0) || own === expected) return;

  const why = policy.lineEnding ? "" : " With a CR, Unix cannot find the interpreter.";
  const message = `Lines end in ${ENDING_NAMES[own]}, but ${origin} asks for ${ENDING_NAMES[expected]}.${why}`;
  const { end } = reader.line(0);
  report({ severity: "warning", message, fixes: () => fixes(file) }, end, end + reader.endingAt(end).length);
}

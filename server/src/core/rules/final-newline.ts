import { type Fix, MAY_CHANGE_VALUE, unsafeFix } from "../model/finding";
import { BACKSLASH, isLineBreak } from "../text/characters";
import { insertion } from "../text/edits";
import type { CheckedFile } from "./checked-file";
import type { Report, Rule } from "./rule";

export const finalNewline: Rule = {
  name: "final-newline",
  writes: "last ending",
  help: {
    summary: "The last line has no ending.",
    severity: "warning",
    details:
      "It is reported only under `insert_final_newline = true` in `.editorconfig`. Line-based tools drop or join an " +
      "unended line, and the next addition to the file changes it in the diff. An empty file is right.",
    fix: "Safe: add the file's own ending. Unsafe if it would become part of a value.",
  },
  check,
};

function fixes(file: CheckedFile): Fix[] {
  const { reader, language, policy } = file;
  // The compiler would reject the new ending, and the fix for that would take it out again.
  if (language.rejectedBy && file.endings.own === "\r") return [];
  const end = reader.text.length;
  const title = "Add a final newline";
  const edits = [insertion(end, file.endings.own)];
  const continuesLine = language.kind !== "plain" && reader.codeAt(end - 1) === BACKSLASH;
  const addsCrToScript = language.needsEnding?.ending === "\n" && file.endings.own !== "\n";
  const isRisky = file.outline.endsInValue || continuesLine || (addsCrToScript && !policy.gitMadeCrlf());
  return [isRisky ? unsafeFix(title, MAY_CHANGE_VALUE, edits) : { title, safety: "safe", edits }];
}

function check(file: CheckedFile, report: Report): void {
  const { reader, policy } = file;
  const end = reader.text.length;
  if (!policy.needsFinalNewline || end === reader.start || isLineBreak(reader.codeAt(end - 1))) return;
  const message = "The last line has no ending, but insert_final_newline in .editorconfig asks for one.";
  report({ severity: "warning", message, fixes: () => fixes(file) }, end, end);
}

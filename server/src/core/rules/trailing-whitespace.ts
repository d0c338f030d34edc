import { type FindingKind, MAY_CHANGE_VALUE, unsafeFix } from "../model/finding";
import type { Region } from "../model/literal";
import { CR, LF } from "../text/characters";
import type { CheckedFile } from "./checked-file";
import type { Report, Rule } from "./rule";

export const trailingWhitespace: Rule = {
  name: "trailing-whitespace",
  help: {
    summary: "Spaces or tabs stand at the end of a line, where they mean nothing.",
    severity: "warning",
    details:
      "They cannot be seen, and they turn up as noise in diffs once someone's editor trims them.\n\n" +
      "Blanks that are meant are not reported: Markdown hard breaks, CSV and TSV, patches, snapshots, and the space " +
      "that `zig fmt` writes itself. Blanks in a literal belong to `trailing-whitespace-in-literal`. " +
      "`trim_trailing_whitespace = false` and Git's `-whitespace` turn both rules off.",
    fix:
      "Safe: remove them. Unsafe where Hemline cannot rule out a literal: after one that never closes, or in a file " +
      "of unknown kind on a line that a quote or a here-doc could enclose.",
  },
  check,
};

export const REMOVE_TITLE = "Remove trailing whitespace";

const IN_CODE: FindingKind = {
  severity: "warning",
  message: "Trailing whitespace. It means nothing here and adds noise to diffs.",
  isSafe: true,
  fixes: ({ start, end }) => [{ title: REMOVE_TITLE, safety: "safe", edits: [{ start, end, text: "" }] }],
};

function riskyKind(message: string): FindingKind {
  return {
    severity: "warning",
    message,
    isSafe: false,
    fixes: ({ start, end }) => [unsafeFix(REMOVE_TITLE, MAY_CHANGE_VALUE, [{ start, end, text: "" }])],
  };
}

const IN_DOUBT = riskyKind("Trailing whitespace. It may be inside a literal, so check before you remove it.");
const AFTER_STRAY_CR = riskyKind(
  "Trailing whitespace after a stray CR. Without it, the CR would join the line ending.",
);

function check(file: CheckedFile, report: Report): void {
  const { reader, trailingRunEnds } = file;
  const lastEnd = trailingRunEnds.at(-1);
  if (lastEnd === undefined) return;
  const { regions } = file.outline;
  for (const end of trailingRunEnds) {
    const start = reader.blanksBefore(end);
    const next = regions.length === 0 ? 0 : file.regionAfter(end - 1);
    const region = regions.at(next);
    if (region !== undefined && region.start < end) {
      if (region.literal.kind.blanks === "doubtful") report(IN_DOUBT, start, end);
      continue;
    }
    // A value may hold the first of the blanks only, as a shell's escaped space does.
    const codeStart = next === 0 ? start : Math.max(start, (regions[next - 1] as Region).end);
    const joinsCr = reader.codeAt(codeStart - 1) === CR && reader.codeAt(end) === LF;
    report(joinsCr ? AFTER_STRAY_CR : IN_CODE, codeStart, end);
  }
}

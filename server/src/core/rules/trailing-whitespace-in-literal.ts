import { CHANGES_VALUE, type Fault, type Fix, unsafeFix } from "../model/finding";
import type { Form, Region } from "../model/literal";
import { CR, LF } from "../text/characters";
import type { Span } from "../text/source";
import type { Subject } from "./checked-file";
import type { Report, Rule } from "./rule";
import { REMOVE_TITLE } from "./trailing-whitespace";

export const trailingWhitespaceInLiteral: Rule = {
  name: "trailing-whitespace-in-literal",
  isNeverSafe: true,
  help: {
    summary: "Spaces or tabs stand at the end of a line inside a multiline literal or another value.",
    severity: "warning in Zig and ZON, else info",
    details:
      "The program depends on text that no reader can see, and any editor that trims on save will change it. Other " +
      "values are, for example, a blank after a backslash and the end of a Make variable.\n\n" +
      "Blanks in a literal belong to this rule even where the language drops them, as in a Java text block. A " +
      "template's holes and JSX text are code.",
    fix:
      "Suggested: write the blanks visibly, or remove them where the language drops them. Unsafe: remove them from " +
      "the value. `--fix` alone never touches them.",
  },
  check,
};

function fixes(subject: Subject, { start, end }: Span): Fix[] {
  const region = subject.regionOver(end - 1, end) as Region;
  const { form } = region.literal;
  const removal = [{ start, end, text: "" }];
  const joinsCr = subject.reader.codeAt(start - 1) === CR && subject.reader.codeAt(end) === LF;
  if (form.blanks === "dropped" && !joinsCr) return [{ title: REMOVE_TITLE, safety: "suggested", edits: removal }];
  const remove = unsafeFix(REMOVE_TITLE, CHANGES_VALUE, removal);
  const rewrite = form.spell?.({
    reason: "trailing",
    reader: subject.reader,
    region,
    start,
    end,
    ending: subject.endings.own,
  });
  if (!rewrite) return [remove];
  const title = rewrite.title ?? "Make the trailing whitespace visible";
  return [{ title, safety: "suggested", edits: rewrite.edits }, remove];
}

function faultFor(subject: Subject, form: Form): Fault {
  const why =
    form.blanks === "dropped"
      ? "The language drops it, so it only looks like part of the value."
      : "It changes the meaning, yet cannot be seen, and editors that trim on save delete it.";
  return {
    severity: subject.language.rejectsControls ? "warning" : "info",
    message: `Trailing whitespace in ${form.name}. ${why}`,
    fixes: (span) => fixes(subject, span),
    isSafe: false,
  };
}

function check(subject: Subject, report: Report): void {
  const lastEnd = subject.trailingRunEnds.at(-1);
  if (lastEnd === undefined || subject.outlineUpTo(lastEnd).regions.length === 0) return;
  const faults = new Map<Form, Fault>();
  for (const runEnd of subject.trailingRunEnds) {
    const runStart = subject.reader.blanksBefore(runEnd);
    const region = subject.regionOver(runEnd - 1, runEnd) ?? subject.regionOver(runStart, runEnd);
    if (!region) continue;
    const { form } = region.literal;
    if (form.blanks !== "kept" && form.blanks !== "dropped") continue;
    const fault = faults.get(form) ?? faultFor(subject, form);
    faults.set(form, fault);
    report(fault, Math.max(runStart, region.start), Math.min(runEnd, region.end));
  }
}

import { type Fault, type Fix, MAY_CHANGE_VALUE, unsafeFix } from "../model/finding";
import type { Rejection } from "../model/literal";
import { CR, TAB } from "../text/characters";
import { firstOverlap, type Source, type Span } from "../text/source";
import { codePointOf, sequenceLength } from "../text/utf8";
import type { Subject } from "./checked-file";
import type { Report, Rule } from "./rule";

export const forbiddenCharacter: Rule = {
  name: "forbidden-character",
  help: {
    summary: "A Zig or ZON file holds a character that the compiler rejects.",
    severity: "error",
    details:
      "Zig rejects tabs, lone CRs and other control characters in comments, strings and character literals. Between " +
      "tokens it rejects control characters other than tab, CR and LF, and everything outside ASCII, such as a " +
      "no-break space. A tab in a `\\\\` literal belongs to `tab-in-literal`.",
    fix:
      "Safe where the meaning is plain: an escape in a literal, and a space in a comment or for a spacing character " +
      "in code. Otherwise unsafe: remove it.",
  },
  check,
};

function nameOf({ text, unit }: Source, index: number): string {
  const first = text.codePointAt(index) ?? 0;
  if (first === TAB) return "Tab";
  if (first === CR) return "Lone CR";
  const length = unit === "byte" ? sequenceLength(text, index) : 1;
  if (length === 0) return `Byte 0x${first.toString(16).toUpperCase()}`;
  const codePoint = length === 1 ? first : codePointOf(text, index, length);
  return `Character U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

function fixes(subject: Subject, { start, end }: Span): Fix[] {
  const rejection = firstOverlap(subject.outline.rejections, start, end) as Rejection;
  const repair = rejection.repair(subject.reader, rejection, subject.endings.own);
  if (repair) return [{ title: repair.title ?? "Mend it", safety: repair.safety, edits: repair.edits }];
  return [unsafeFix("Remove it", MAY_CHANGE_VALUE, [{ start, end, text: "" }])];
}

function check(subject: Subject, report: Report): void {
  if (!subject.language.rejectsControls) return;
  const faults = new Map<string, Fault>();
  const fixesAt = (span: Span): Fix[] => fixes(subject, span);
  for (const { start, end, place } of subject.outline.rejections) {
    const what = `${nameOf(subject.reader.source, start)} ${place}`;
    let fault = faults.get(what);
    if (!fault) {
      fault = { severity: "error", message: `${what}. The Zig compiler rejects it.`, fixes: fixesAt };
      faults.set(what, fault);
    }
    report(fault, start, end);
  }
}

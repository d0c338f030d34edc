// Every safe fix of one file at once.

import { hasSafeFix } from "../../core/findings";
import { fix } from "../../core/fix";
import { withoutRules } from "../../core/model/policy";
import type { Edit } from "../../core/text/edits";
import type { Reader } from "../../core/text/reader";
import type { Span } from "../../core/text/source";
import type { TargetEnding } from "../../protocol/checks";
import { CONVERSION_RULES } from "../diagnostics/endings";
import type { View } from "../documents/view";
import type { Session } from "../session";
import { mendOnDisk } from "./on-disk";

export interface Plan {
  readonly edits: readonly Edit[];
  /** The conversion that the edits leave to the editor. */
  readonly ending?: TargetEnding;
  /** Whether a save would change more than the fixes do. */
  readonly prefersDisk: boolean;
  /** How many findings have no safe fix. */
  readonly left: number;
}

function allBut(reader: Reader, lines: readonly number[]): Span[] {
  const spans: Span[] = [];
  let start = 0;
  for (const line of lines.map((number) => reader.line(number))) {
    spans.push({ start, end: line.start });
    start = line.end + line.ending.length;
  }
  return [...spans, { start, end: reader.text.length }].filter((span) => span.end > span.start);
}

export function planFixAll(view: View, sparedLines: readonly number[] = []): Plan {
  const { findings, checked } = view.inspection;
  const { expected } = checked.endings;
  const leavesEndings = !view.editsCanWrite(expected);
  const policy = withoutRules(view.document.policy, leavesEndings ? CONVERSION_RULES : []);
  const scope = sparedLines.length > 0 ? allBut(checked.reader, sparedLines) : undefined;
  const mended = fix({ ...view.document, policy, scope }, { keepsEdits: true });

  const conversions = leavesEndings ? findings.filter(({ rule }) => CONVERSION_RULES.includes(rule)) : [];
  const converts = conversions.slice(0, 1).some(hasSafeFix);
  const ending = !converts || expected === "\r" ? undefined : expected === "\n" ? "LF" : "CRLF";
  return {
    edits: mended.edits,
    ending,
    prefersDisk: view.saveLoss !== undefined || (ending === undefined && (converts || view.hidesEndings)),
    left: mended.findings.length + (converts ? 0 : conversions.length),
  };
}

/** Returns how many findings were mended. */
export function fixAllOnDisk(session: Session, uri: string): number {
  let fixed = 0;
  mendOnDisk(session, uri, (document) => {
    const mended = fix(document);
    fixed = mended.fixed;
    return mended.text;
  });
  return fixed;
}

// Names one fix so that it can be found again in the stored file, whose indexes differ from the buffer's.
import { check, type Inspection } from "../../core/check";
import { type Finding, fixesOf } from "../../core/findings";
import type { Document } from "../../core/model/document";
import type { RuleName } from "../../core/rules/table";
import { applyEdits } from "../../core/text/edits";
import { ignoreFix } from "./ignore-comment";

export interface FixChoice {
  readonly rule: RuleName;
  readonly line: number;
  /** Among the rule's findings on that line. */
  readonly rank: number;
  readonly title: string;
}

function findingsOn({ findings, checked }: Inspection, rule: RuleName, number: number): Finding[] {
  const line = checked.reader.line(number);
  return findings.filter((each) => each.rule === rule && each.start >= line.start && each.start <= line.end);
}

export function choiceOf(inspection: Inspection, finding: Finding, title: string): FixChoice {
  const line = inspection.checked.reader.lineNumber(finding.start);
  return { rule: finding.rule, line, rank: findingsOn(inspection, finding.rule, line).indexOf(finding), title };
}

/** The document's text with that fix applied. */
export function applyChoice(document: Document, { rule, line, rank, title }: FixChoice): string {
  const inspection = check(document);
  const finding = findingsOn(inspection, rule, line)[rank];
  const fixes = finding ? [...fixesOf(finding), ignoreFix(document, inspection.checked, finding)] : [];
  const chosen = fixes.find((fix) => fix?.title === title);
  if (!chosen) throw new Error("that problem is no longer there");
  return applyEdits(document.source.text, chosen.edits);
}

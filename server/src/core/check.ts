import type { Finding } from "./model/finding";
import { type Document, Subject } from "./rules/checked-file";
import type { Rule } from "./rules/rule";
import { RULES } from "./rules/table";
import { withoutSuppressed } from "./suppression";
import { sortByPosition } from "./text/edits";

export interface Inspection {
  /** Sorted by position. */
  readonly findings: readonly Finding[];
  /** Its Reader turns the findings' indexes into positions. */
  readonly subject: Subject;
}

/** More than this would exhaust Node's heap and end the whole run. */
export const MOST_FINDINGS = 10_000_000;

/** What these rules find, in the order of the text. */
export function findingsOf(subject: Subject, rules: readonly Rule[]): Finding[] {
  const findings: Finding[] = [];
  if (subject.language.kind === "verbatim") return findings;
  for (const rule of rules) {
    const level = subject.policy.levels[rule.name];
    if (level === "off") continue;
    rule.check(subject, (fault, start, end) => {
      if (!subject.isInScope(start)) return;
      if (findings.length === MOST_FINDINGS) throw new Error(`it has more than ${MOST_FINDINGS} findings`);
      findings.push({ rule: rule.name, severity: level ?? fault.severity, start, end, fault });
    });
  }
  return sortByPosition(withoutSuppressed(subject, findings));
}

export function check(document: Document): Inspection {
  const subject = new Subject(document);
  return { findings: findingsOf(subject, RULES), subject };
}

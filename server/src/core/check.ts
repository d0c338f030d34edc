import type { Finding } from "./rules/rule";
import { type Document, Subject } from "./rules/subject";
import { RULES } from "./rules/table";
import { withoutSuppressed } from "./suppression";
import { byPosition } from "./text/edits";

export interface Inspection {
  /** Sorted by position. */
  readonly findings: readonly Finding[];
  /** Its Reader turns the findings' indexes into positions. */
  readonly subject: Subject;
}

/** More than this would exhaust Node's heap and end the whole run. */
export const MOST_FINDINGS = 10_000_000;

export function check(document: Document): Inspection {
  const subject = new Subject(document);
  const findings: Finding[] = [];
  if (document.language.kind === "verbatim") return { findings, subject };
  for (const rule of RULES) {
    const level = document.policy.levels[rule.name];
    if (level === "off") continue;
    rule.check(subject, (fault, start, end) => {
      if (!subject.isInScope(start)) return;
      if (findings.length === MOST_FINDINGS) throw new Error(`it has more than ${MOST_FINDINGS} findings`);
      findings.push({ rule: rule.name, severity: level ?? fault.severity, start, end, fault });
    });
  }
  return { findings: withoutSuppressed(subject, findings).sort(byPosition), subject };
}

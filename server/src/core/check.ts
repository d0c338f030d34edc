import type { Document } from "./model/document";
import type { Finding } from "./model/finding";
import { CheckedFile } from "./rules/checked-file";
import type { Rule } from "./rules/rule";
import { RULES } from "./rules/table";
import { withoutSuppressed } from "./suppression";
import { sortByPosition } from "./text/edits";

export interface Inspection {
  /** Sorted by position. */
  readonly findings: readonly Finding[];
  /** Its Reader turns the findings' indexes into positions. */
  readonly checked: CheckedFile;
}

/** More than this would exhaust Node's heap and end the whole run. */
export const MOST_FINDINGS = 10_000_000;

/** What these rules find, in the order of the text. */
export function findingsOf(checked: CheckedFile, rules: readonly Rule[]): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rules) {
    if (checked.withheld) break;
    const level = checked.policy.levels[rule.name];
    if (level === "off") continue;
    rule.check(checked, (kind, start, end) => {
      if (!checked.isInScope(start) || checked.withholds()) return;
      if (findings.length === MOST_FINDINGS) throw new Error(`it has more than ${MOST_FINDINGS} findings`);
      findings.push({
        rule: rule.name,
        severity: level ?? checked.language.severities?.[rule.name] ?? kind.severity,
        start,
        end,
        kind,
      });
    });
  }
  return sortByPosition(withoutSuppressed(checked, findings));
}

export function check(document: Document): Inspection {
  const checked = new CheckedFile(document);
  return { findings: findingsOf(checked, RULES), checked };
}

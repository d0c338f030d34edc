import { type Finding, joined } from "./findings";
import type { Document } from "./model/document";
import type { FindingKind, Fix, Severity } from "./model/finding";
import type { Kept } from "./model/kept";
import { CheckedFile } from "./rules/checked-file";
import { isOff, onlyInforms } from "./rules/levels";
import type { Rule } from "./rules/rule";
import { RULES, type RuleName } from "./rules/table";
import { withoutSuppressed } from "./suppression";
import { sortByPosition } from "./text/edits";
import { onceForEach } from "./text/once";
import { mayShow } from "./text/source";

export interface Inspection {
  /** Sorted by position. */
  readonly findings: readonly Finding[];
  /** Its Reader turns the findings' indexes into positions. */
  readonly checked: CheckedFile;
  /** Why the file is kept, if that is the reason why something in it was not reported. */
  readonly withheld?: Kept;
}

/** More than this would exhaust Node's heap and end the whole run. */
export const MOST_FINDINGS = 10_000_000;

export function atMostSuggested(fix: Fix): Fix {
  return fix.safety === "safe" ? { title: fix.title, safety: "suggested", edits: fix.edits } : fix;
}

/** A rule says what it finds and how that is mended. The project, the language and the file have the last word. */
function asSettled(checked: CheckedFile, rule: Rule, kind: FindingKind): FindingKind {
  const { language, policy } = checked;
  const informs = onlyInforms(rule, language, policy);
  const level = policy.levels[rule.name] as Severity | undefined;
  const severity = informs || kind.staysInfo ? "info" : (level ?? language.severities?.[rule.name] ?? kind.severity);
  if (checked.kept) return { ...kind, severity, fixes: () => [] };
  if (informs) return { ...kind, severity, fixes: (span) => kind.fixes(span).map(atMostSuggested) };
  return severity === kind.severity ? kind : { ...kind, severity };
}

/** It comes after suppression, so that a joint fix leaves the lines alone that a comment protects. */
function withJoined(checked: CheckedFile, rules: readonly Rule[], all: Finding[]): Finding[] {
  let findings = all;
  for (const { name, asOne } of rules) {
    const parts = asOne ? findings.filter(({ rule }) => rule === name) : [];
    const message = parts.length > 1 ? asOne?.(checked, parts.length) : undefined;
    if (message) findings = [...findings.filter(({ rule }) => rule !== name), joined(parts, message)];
  }
  return findings;
}

/** What these rules find, in the order of the text. */
export function inspect(checked: CheckedFile, rules: readonly Rule<RuleName>[]): Inspection {
  const { reader, language, policy } = checked;
  const findings: Finding[] = [];
  let withheld: Kept | undefined;
  for (const rule of rules) {
    if (withheld && !rule.readsKeptFiles) continue;
    if (rule.signs !== undefined && !mayShow(reader.source, rule.signs)) continue;
    if (isOff(rule, policy) || rule.applies?.(language, policy) === false) continue;
    const settled = onceForEach((kind: FindingKind) => asSettled(checked, rule, kind));
    rule.check(checked, (found, start, end) => {
      if (!checked.isInScope(start)) return;
      // Only a finding makes it worth asking whether the file is kept, since that may start Git.
      if (checked.kept && !rule.readsKeptFiles) {
        withheld = checked.kept;
        return;
      }
      if (findings.length === MOST_FINDINGS) throw new Error(`it has more than ${MOST_FINDINGS} findings`);
      const kind = settled(found);
      findings.push({ rule: rule.name, severity: kind.severity, start, end, kind });
    });
  }
  return {
    findings: sortByPosition(withJoined(checked, rules, withoutSuppressed(checked, findings))),
    checked,
    withheld,
  };
}

export function check(document: Document): Inspection {
  return inspect(new CheckedFile(document), RULES);
}

import type { FindingKind, Fix, Severity } from "./model/finding";
import type { RuleName } from "./rules/table";
import type { Span } from "./text/source";

export interface Finding extends Span {
  readonly rule: RuleName;
  readonly severity: Severity;
  readonly kind: FindingKind;
}

export function fixesOf(finding: Finding): Fix[] {
  return finding.kind.fixes(finding);
}

export function safeFixOf(finding: Finding): Fix | undefined {
  const [best] = fixesOf(finding);
  return best?.safety === "safe" ? best : undefined;
}

export function hasSafeFix(finding: Finding): boolean {
  return safeFixOf(finding) !== undefined;
}

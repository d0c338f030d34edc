import type { Edit, Safety } from "../text/edits";
import type { Span } from "../text/source";

export type RuleName =
  | "mixed-line-endings"
  | "wrong-line-endings"
  | "stray-cr"
  | "trailing-whitespace"
  | "trailing-whitespace-in-literal"
  | "tab-in-literal"
  | "forbidden-character"
  | "final-newline";

export type Severity = "info" | "warning" | "error";

export interface Fix {
  readonly title: string;
  readonly safety: Safety;
  /** Sorted. Findings that one rewrite mends together share the same array. */
  readonly edits: readonly Edit[];
}

/** What findings of one kind have in common. Sharing it keeps a million findings small. */
export interface FindingKind {
  readonly message: string;
  /** The default, which a project's settings can replace. */
  readonly severity: Severity;
  /** Best first. They are worked out on demand. */
  fixes(span: Span): Fix[];
  /** Whether the best one is safe, where that is the same for every finding. It spares working them out. */
  readonly isSafe?: boolean;
  /** The only one that may be safe, for a fault whose other fixes cost enough to be worth sparing. */
  safeCandidate?(span: Span): Fix | undefined;
}

export interface Finding extends Span {
  readonly rule: RuleName;
  readonly severity: Severity;
  readonly kind: FindingKind;
}

export function fixesOf(finding: Finding): Fix[] {
  return finding.kind.fixes(finding);
}

export function safeFixOf(finding: Finding): Fix | undefined {
  const { kind } = finding;
  if (kind.isSafe === false) return undefined;
  const best = kind.safeCandidate ? kind.safeCandidate(finding) : fixesOf(finding)[0];
  return best?.safety === "safe" ? best : undefined;
}

export function hasSafeFix(finding: Finding): boolean {
  return finding.kind.isSafe ?? safeFixOf(finding) !== undefined;
}

/** The title says so too, because editors show nothing else of a fix. */
export function unsafeFix(title: string, risk: string, edits: readonly Edit[]): Fix {
  return { title: `${title} (unsafe: ${risk})`, safety: "unsafe", edits };
}

export const CHANGES_VALUE = "changes the value";
export const MAY_CHANGE_VALUE = "may change a value";

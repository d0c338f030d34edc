import type { FindingKind, RuleName } from "../model/finding";
import type { CheckedFile } from "./checked-file";

export type Report = (kind: FindingKind, start: number, end: number) => void;

/** The source of `hemline explain RULE`, the rules page, SARIF's help and the editor's help. All of it is Markdown. */
export interface RuleHelp {
  /** One sentence. */
  readonly summary: string;
  readonly severity: string;
  readonly details: string;
  readonly fix: string;
}

export interface Rule {
  readonly name: RuleName;
  readonly help: RuleHelp;
  /** What its fixes write, if not a line's content. */
  readonly writes?: "endings" | "last ending";
  /** If so, `fix` makes its findings only once, for the text that is left. */
  readonly isNeverSafe?: boolean;
  check(file: CheckedFile, report: Report): void;
}

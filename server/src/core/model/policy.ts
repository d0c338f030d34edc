import type { RuleName, Severity } from "./finding";

export type Level = Severity | "off";

export interface EndingSetting {
  readonly ending: "\n" | "\r\n" | "\r";
  /** For messages: "end_of_line in .editorconfig". */
  readonly origin: string;
}

/** Everything that a project's settings say about one file. */
export interface Policy {
  /** A rule that is left out keeps its default. */
  readonly levels: Readonly<Partial<Record<RuleName, Level>>>;
  readonly lineEnding?: EndingSetting;
  /** Git's `-text`: the endings are data. */
  readonly endingsAreData: boolean;
  readonly needsFinalNewline: boolean;
  readonly indentsWithTabs: boolean;
  readonly tabWidth: number;
  /** Whether Git itself wrote this file's CRLF endings. Asking may start Git, so rules ask last. */
  gitMadeCrlf(): boolean;
}

export const DEFAULT_POLICY: Policy = {
  levels: {},
  endingsAreData: false,
  needsFinalNewline: false,
  indentsWithTabs: false,
  tabWidth: 4,
  gitMadeCrlf: () => false,
};

export function withoutRules(policy: Policy, rules: readonly RuleName[]): Policy {
  if (rules.length === 0) return policy;
  return { ...policy, levels: { ...policy.levels, ...Object.fromEntries(rules.map((rule) => [rule, "off"])) } };
}

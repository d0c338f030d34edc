import { finalNewline } from "./final-newline";
import { forbiddenCharacter } from "./forbidden-character";
import { mixedLineEndings } from "./mixed-line-endings";
import type { Rule } from "./rule";
import { strayCr } from "./stray-cr";
import { tabInLiteral } from "./tab-in-literal";
import { trailingWhitespace } from "./trailing-whitespace";
import { trailingWhitespaceInLiteral } from "./trailing-whitespace-in-literal";
import { wrongLineEndings } from "./wrong-line-endings";

const TABLE = [
  mixedLineEndings,
  wrongLineEndings,
  strayCr,
  trailingWhitespace,
  trailingWhitespaceInLiteral,
  tabInLiteral,
  forbiddenCharacter,
  finalNewline,
] as const;

export type RuleName = (typeof TABLE)[number]["name"];

export const RULES: readonly Rule<RuleName>[] = TABLE;

export const RULE_NAMES: readonly RuleName[] = RULES.map((rule) => rule.name);

export function findRule(name: string): Rule | undefined {
  return RULES.find((rule) => rule.name === name);
}

/** A rule's whole help, as Markdown without a heading. */
export function helpText({ help }: Rule): string {
  return `${help.summary}\n\n${help.details}\n\n**Default:** ${help.severity}.\n\n**Fix.** ${help.fix}\n`;
}

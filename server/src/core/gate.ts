// The fast path. Most files can be passed on their bytes alone, and checking them in full would nearly double the CPU.
import type { Glance } from "./model/glance";
import type { Policy } from "./model/policy";
import { isOff } from "./rules/levels";
import type { Rule } from "./rules/rule";
import { RULES, type RuleName } from "./rules/table";

type Levels = Pick<Policy, "levels" | "strict">;

/** Neighbouring files mostly share their levels. */
let last: (Levels & { readonly bySigns: Map<number | undefined, readonly Rule<RuleName>[]> }) | undefined;

/** The rules that are on, and that can find something in a text with these `SIGNS`, if they are known. */
export function rulesFor(policy: Policy, signs: number | undefined): readonly Rule<RuleName>[] {
  const { levels, strict } = policy;
  if (last?.levels !== levels || last.strict !== strict) last = { levels, strict, bySigns: new Map() };
  let rules = last.bySigns.get(signs);
  if (!rules) {
    const mayShow = (rule: Rule): boolean =>
      signs === undefined || rule.signs === undefined || (rule.signs & signs) !== 0;
    rules = RULES.filter((rule) => !isOff(rule, policy) && mayShow(rule));
    last.bySigns.set(signs, rules);
  }
  return rules;
}

/** False only where no rule can find anything. */
export function mayHaveFindings(glance: Glance): boolean {
  const { policy } = glance;
  for (const rule of rulesFor(policy, glance.signs)) {
    if (rule.mayFind?.(glance) !== false && rule.applies?.(glance.language, policy) !== false) return true;
  }
  return false;
}

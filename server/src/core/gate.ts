// The fast path. Most files can be passed on their bytes alone, and checking them in full would nearly double the CPU.
import type { Glance } from "./model/glance";
import type { CommonPolicy } from "./model/policy";
import { isOff } from "./rules/levels";
import type { Rule } from "./rules/rule";
import { RULES, type RuleName } from "./rules/table";
import { onceForEach } from "./text/once";

/** The rules that are on, and that can find something in a text with these `SIGNS`, if they are known. */
export function rulesFor(policy: CommonPolicy, signs: number | undefined): readonly Rule<RuleName>[] {
  const mayShow = (rule: Rule): boolean =>
    signs === undefined || rule.signs === undefined || (rule.signs & signs) !== 0;
  return RULES.filter((rule) => mayShow(rule) && !isOff(rule, policy));
}

/** By a policy, which many files share, and then by their signs. */
const KNOWN_RULES = new WeakMap<CommonPolicy, (signs: number) => readonly Rule[]>();

function rulesToAsk({ policy, signs }: Glance): readonly Rule[] {
  let bySigns = KNOWN_RULES.get(policy);
  if (!bySigns) {
    bySigns = onceForEach((each: number) => rulesFor(policy, each));
    KNOWN_RULES.set(policy, bySigns);
  }
  return bySigns(signs);
}

/** False only where no rule can find anything. */
export function mayHaveFindings(glance: Glance): boolean {
  const { policy } = glance;
  for (const rule of rulesToAsk(glance)) {
    if (rule.mayFind?.(glance) !== false && rule.applies?.(glance.language, policy) !== false) return true;
  }
  return false;
}

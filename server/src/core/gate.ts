// The fast path. Most files can be passed on their bytes alone, and checking them in full would nearly double the CPU.
import type { Glance } from "./model/glance";
import type { Policy } from "./model/policy";
import { isOff } from "./rules/levels";
import type { Rule } from "./rules/rule";
import { RULES } from "./rules/table";

let last: (Pick<Policy, "levels" | "strict"> & { readonly rules: readonly Rule[] }) | undefined;

/** Neighbouring files mostly share their levels. */
function rulesThatAreOn(policy: Policy): readonly Rule[] {
  const { levels, strict } = policy;
  if (last?.levels !== levels || last.strict !== strict) {
    last = { levels, strict, rules: RULES.filter((rule) => !isOff(rule, policy)) };
  }
  return last.rules;
}

/** False only where no rule can find anything. */
export function mayHaveFindings(glance: Glance): boolean {
  const { policy } = glance;
  for (const rule of rulesThatAreOn(policy)) {
    if (rule.mayFind(glance) && rule.applies?.(glance.language, policy) !== false) return true;
  }
  return false;
}

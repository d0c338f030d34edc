// The fast path. Most files can be passed on their bytes alone, and checking them in full would nearly double the CPU.
import type { Glance } from "./model/glance";
import type { Policy } from "./model/policy";
import { isOff } from "./rules/levels";
import type { Rule } from "./rules/rule";
import { RULES } from "./rules/table";

/** The rules that are on and that a file's signs let through, by those signs. Neighbouring files mostly share them. */
let last: (Pick<Policy, "levels" | "strict"> & { readonly bySigns: (readonly Rule[] | undefined)[] }) | undefined;

function rulesToAsk({ policy, signs }: Glance): readonly Rule[] {
  const { levels, strict } = policy;
  if (last?.levels !== levels || last.strict !== strict) last = { levels, strict, bySigns: [] };
  last.bySigns[signs] ??= RULES.filter(
    (rule) => !isOff(rule, policy) && (rule.signs === undefined || (rule.signs & signs) !== 0),
  );
  return last.bySigns[signs];
}

/** False only where no rule can find anything. */
export function mayHaveFindings(glance: Glance): boolean {
  return rulesToAsk(glance).some(
    (rule) => rule.mayFind?.(glance) !== false && rule.applies?.(glance.language, glance.policy) !== false,
  );
}

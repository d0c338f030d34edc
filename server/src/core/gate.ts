// The fast path. Most files can be passed on their bytes alone, and checking them in full would nearly double the CPU.
import type { Glance } from "./model/glance";
import { isOff } from "./rules/levels";
import { RULES } from "./rules/table";

/** False only where no rule can find anything. */
export function mayHaveFindings(glance: Glance): boolean {
  const { policy } = glance;
  return RULES.some(
    (rule) => !isOff(rule, policy) && rule.mayFind(glance) && rule.applies?.(glance.language, policy) !== false,
  );
}

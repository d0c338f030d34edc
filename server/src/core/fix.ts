import { type Inspection, inspect } from "./check";
import { type Finding, fixesOf, safeFixOf } from "./findings";
import type { Document } from "./model/document";
import { CheckedFile } from "./rules/checked-file";
import { PHASES, type Rule } from "./rules/rule";
import { RULE_NAMES, RULES, type RuleName } from "./rules/table";
import { applyEdits, byPosition, composeEdits, type Edit, mergeEdits, moveSpans } from "./text/edits";
import { withText } from "./text/source";

export interface FixOptions {
  /** Apply each finding's best fix, whatever its safety. */
  readonly unsafe?: boolean;
  /** Fill in `edits`, which costs memory. */
  readonly keepsEdits?: boolean;
}

/** The findings are those that are left, in the mended text. */
export interface Mended extends Inspection {
  readonly text: string;
  /** How many findings were mended. */
  readonly fixed: number;
  /** From the original text to the mended one. */
  readonly edits: readonly Edit[];
}

/** Fixes that collide take turns, so a file needs a few passes. This bounds a pair that would undo each other. */
const MOST_PASSES = 16;
const MOST_REMEMBERED_FIXES = 4096;

/**
 * Content goes first, so that a line added there is converted with the rest, and so that a last line of blanks is
 * emptied rather than ended. The last ending goes last, so that it matches the others once they are converted.
 */
const RULES_BY_PHASE: readonly (readonly Rule<RuleName>[])[] = PHASES.map((phase) =>
  RULES.filter((rule) => rule.phase === phase),
);

function asCheckOrders(a: Finding, b: Finding): number {
  return byPosition(a, b) || RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule);
}

interface Pass {
  readonly edits: readonly Edit[];
  readonly fixed: number;
}

function planPass(findings: readonly Finding[], unsafe: boolean): Pass {
  const findingsOfGroup: number[] = [];
  const sharedGroups = new Map<readonly Edit[], number>();
  // One at a time, so that a million fixes are never held at once.
  function* groups(): Generator<readonly Edit[]> {
    for (const finding of findings) {
      const best = unsafe ? fixesOf(finding)[0] : safeFixOf(finding);
      if (!best) continue;
      // Several findings can share one fix, as the tabs of a Zig literal share its rewrite. Such a fix starts before
      // its finding, at the literal's opener, so no other needs looking up.
      const canBeShared = (best.edits[0]?.start ?? finding.start) < finding.start;
      const known = canBeShared ? sharedGroups.get(best.edits) : undefined;
      const group = known ?? findingsOfGroup.length;
      findingsOfGroup[group] = (findingsOfGroup[group] ?? 0) + 1;
      // Findings that share a fix lie close together, and a fix that comes twice is merged anyway.
      if (sharedGroups.size === MOST_REMEMBERED_FIXES) sharedGroups.clear();
      if (canBeShared) sharedGroups.set(best.edits, group);
      if (known === undefined) yield best.edits;
    }
  }
  const { edits, leftOut } = mergeEdits(groups());
  return { edits, fixed: findingsOfGroup.reduce((sum, count, group) => (leftOut.has(group) ? sum : sum + count), 0) };
}

/** The fixes of the first phase that has any or, if none has, the findings that are left. */
function nextPass(document: Document, unsafe: boolean): Pass | Inspection {
  const checked = new CheckedFile(document);
  const left: Inspection[] = [];
  for (const rules of RULES_BY_PHASE) {
    const inspection = inspect(checked, rules);
    const pass = planPass(inspection.findings, unsafe);
    if (pass.edits.length > 0) return pass;
    left.push(inspection);
  }
  const findings = ([] as Finding[]).concat(...left.map((each) => each.findings)).sort(asCheckOrders);
  return { checked, findings, withheld: left.find((each) => each.withheld)?.withheld };
}

/** Applies fixes until none is left to apply, so that a second run changes nothing. */
export function fix(original: Document, { unsafe = false, keepsEdits = false }: FixOptions = {}): Mended {
  let document = original;
  let edits: readonly Edit[] = [];
  let fixed = 0;
  for (let passes = 0; passes <= MOST_PASSES; passes++) {
    const pass = nextPass(document, unsafe);
    if ("findings" in pass) return { ...pass, text: document.source.text, fixed, edits };
    const text = applyEdits(document.source.text, pass.edits);
    const scope = document.scope && moveSpans(document.scope, pass.edits);
    document = { ...document, source: withText(document.source, text), scope };
    if (keepsEdits) edits = composeEdits(edits, pass.edits, text);
    fixed += pass.fixed;
  }
  throw new Error("its fixes do not settle, so it was left as it is");
}

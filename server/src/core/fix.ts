import { findingsOf, type Inspection } from "./check";
import type { Document } from "./model/document";
import { type Finding, fixesOf, safeFixOf } from "./model/finding";
import { CheckedFile } from "./rules/checked-file";
import type { Rule } from "./rules/rule";
import { RULE_NAMES, RULES } from "./rules/table";
import { applyEdits, byPosition, composeEdits, type Edit, mergeEdits, moveSpans, sortByPosition } from "./text/edits";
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
const LONE_CR = /\r(?!\n)/;

/**
 * Content goes first, so that a line added there is converted with the rest, and so that a last line of blanks is
 * emptied rather than ended. The last ending goes last, so that it matches the others once they are converted.
 */
const PHASES: readonly (readonly Rule[])[] = [undefined, "endings", "last ending"].map((writes) =>
  RULES.filter((rule) => rule.writes === writes),
);

const SAFE_PHASES = PHASES.map((rules) => rules.filter((rule) => !rule.isNeverSafe));
const [SAFE_CONTENT_RULES, SAFE_ENDING_RULES = []] = SAFE_PHASES;
const REPORTING_RULES = RULES.filter((rule) => rule.isNeverSafe);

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
      // Only a fix that starts before its finding can be shared, which spares the others the look-up.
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

/**
 * Removing blanks leaves every ending as it is, unless a lone CR comes to touch one. So the endings can be converted
 * in the same pass, which spares lexing the text again.
 */
function withEndings(checked: CheckedFile, content: Pass): Pass {
  if (content.edits.some((edit) => edit.text !== "") || LONE_CR.test(checked.reader.text)) return content;
  const endings = planPass(findingsOf(checked, SAFE_ENDING_RULES), false);
  if (endings.edits.length === 0) return content;
  return { edits: sortByPosition(content.edits.concat(endings.edits)), fixed: content.fixed + endings.fixed };
}

/** The next pass or, if there is none, what is left. A pass lets go of its findings before the next are made. */
function inspect(document: Document, unsafe: boolean): Pass | Inspection {
  const checked = new CheckedFile(document);
  const left: Finding[][] = [];
  for (const rules of unsafe ? PHASES : SAFE_PHASES) {
    const findings = findingsOf(checked, rules);
    const pass = planPass(findings, unsafe);
    if (pass.edits.length > 0) return rules === SAFE_CONTENT_RULES ? withEndings(checked, pass) : pass;
    left.push(findings);
  }
  if (!unsafe) left.push(findingsOf(checked, REPORTING_RULES));
  const [first = [], ...others] = left.filter((findings) => findings.length > 0);
  return { checked, findings: others.length === 0 ? first : first.concat(...others).sort(asCheckOrders) };
}

/** Applies fixes until none is left to apply, so that a second run changes nothing. */
export function fix(original: Document, { unsafe = false, keepsEdits = false }: FixOptions = {}): Mended {
  let document = original;
  let edits: readonly Edit[] = [];
  let fixed = 0;
  for (let passes = 0; passes <= MOST_PASSES; passes++) {
    const pass = inspect(document, unsafe);
    if ("findings" in pass) return { ...pass, text: document.source.text, fixed, edits };
    const text = applyEdits(document.source.text, pass.edits);
    const scope = document.scope && moveSpans(document.scope, pass.edits);
    document = { ...document, source: withText(document.source, text), scope };
    if (keepsEdits) edits = composeEdits(edits, pass.edits, text);
    fixed += pass.fixed;
  }
  throw new Error("its fixes do not settle, so it was left as it is");
}

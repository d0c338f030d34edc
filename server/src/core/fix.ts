import { checkAgainst, type Verdict } from "./baseline";
import type { FaultCounts } from "./baseline-faults";
import { type Finding, fixesOf, safeFixOf } from "./findings";
import type { Document } from "./model/document";
import type { Fix } from "./model/finding";
import { PHASES } from "./rules/rule";
import { RULES } from "./rules/table";
import { applyEdits, composeEdits, type Edit, mergeEdits, moveSpans } from "./text/edits";
import { withoutNewCrlf } from "./text/joins";
import { type Span, withText } from "./text/source";

export interface FixOptions {
  /** Apply each finding's best fix, whatever its safety. */
  readonly unsafe?: boolean;
  /** Fill in `edits`, which costs memory. */
  readonly keepsEdits?: boolean;
  /** The file's entries in a baseline. What they accept is left as it is. */
  readonly baseline?: FaultCounts;
}

/** The findings are those that are left, in the mended text. */
export interface Mended extends Verdict {
  readonly text: string;
  /**
   * How many findings of the original text were mended. One that only a fix uncovers, as a blank before a stray CR,
   * is mended but not counted, so that the number is the one that a check foretold.
   */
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
const RULES_BY_PHASE: readonly ReadonlySet<string>[] = PHASES.map(
  (phase) => new Set(RULES.filter((rule) => rule.phase === phase).map((rule) => rule.name)),
);

type ChooseFix = (finding: Finding) => Fix | undefined;

/** The edits of each fix for these rules. They come one at a time, so that a million fixes are never held at once. */
function* fixGroups(
  findings: readonly Finding[],
  rules: ReadonlySet<string>,
  choose: ChooseFix,
): Generator<readonly Edit[]> {
  const shared = new Set<readonly Edit[]>();
  for (const finding of findings) {
    const edits = rules.has(finding.rule) ? choose(finding)?.edits : undefined;
    if (!edits) continue;
    // Several findings can share one fix, as the tabs of a Zig literal share its rewrite. Such a fix starts before
    // its finding, at the literal's opener, so no other needs looking up.
    if ((edits[0]?.start ?? finding.start) < finding.start) {
      if (shared.has(edits)) continue;
      // Findings that share a fix lie close together, and a fix that comes twice is merged anyway.
      if (shared.size === MOST_REMEMBERED_FIXES) shared.clear();
      shared.add(edits);
    }
    yield edits;
  }
}

/** The edits of the first phase that has any. */
function planPass(findings: readonly Finding[], choose: ChooseFix): readonly Edit[] | undefined {
  for (const rules of RULES_BY_PHASE) {
    const { edits } = mergeEdits(fixGroups(findings, rules, choose));
    if (edits.length > 0) return edits;
  }
  return undefined;
}

/** Applies fixes until none is left to apply, so that a second run changes nothing. */
export function fix(original: Document, { unsafe = false, keepsEdits = false, baseline }: FixOptions = {}): Mended {
  let document = original;
  let edits: readonly Edit[] = [];
  let acceptedLines: readonly Span[] | undefined;
  let fixed = 0;
  for (let passes = 0; passes <= MOST_PASSES; passes++) {
    const verdict = checkAgainst(document, baseline, acceptedLines);
    const { findings, accepted } = verdict;
    const choose: ChooseFix = (finding) =>
      accepted?.held.has(finding) ? undefined : unsafe ? fixesOf(finding)[0] : safeFixOf(finding);
    const planned = planPass(findings, choose);
    if (!planned) return { ...verdict, text: document.source.text, fixed, edits };
    if (passes === 0) fixed = findings.reduce((count, finding) => (choose(finding) ? count + 1 : count), 0);
    const pass = withoutNewCrlf(document.source.text, planned);
    const text = applyEdits(document.source.text, pass);
    const scope = document.scope && moveSpans(document.scope, pass);
    document = { ...document, source: withText(document.source, text), scope };
    acceptedLines = accepted && moveSpans(accepted.lines, pass);
    if (keepsEdits) edits = composeEdits(edits, pass, text);
  }
  throw new Error("its fixes do not settle, so it was left as it is");
}

import { CHANGES_VALUE, type FindingKind, type Fix, unsafeFix } from "../model/finding";
import { type Glance, SIGNS } from "../model/glance";
import type { Literal, LiteralKind, Region, Rewrite } from "../model/literal";
import { END, isLineBreak, TAB } from "../text/characters";
import { type Edit, EditList, mergeEdits, type Safety } from "../text/edits";
import type { Span } from "../text/source";
import type { CheckedFile } from "./checked-file";
import { defineRule, type Report } from "./rule";

export const tabInLiteral = defineRule({
  name: "tab-in-literal",
  help: {
    summary: "A line of a multiline literal holds a raw tab.",
    severity: "error in Zig and ZON, else warning",
    details:
      "Zig does not compile a tab in a `\\\\` literal. Elsewhere it looks like spaces, and is lost when the code is " +
      "retyped, pasted or reindented. Each line is reported once, from its first tab.\n\n" +
      "Tabs that are syntax, as after a shell's `<<-`, are never reported. Outside Zig, neither are tabs that only " +
      "indent the literal's line in tab-indented code: Go, `indent_style = tab`, or an opening line that starts with a tab.",
    fix:
      'Safe: an escape such as `\\t`. In Zig the literal is put in parentheses and joined around `"\\t"` with `++`; ' +
      'in ZON, in `@import` and past 200 joints it becomes one `"..."` string. Suggested: a concatenation, where ' +
      "the literal has no escapes. Unsafe: spaces.",
  },
  phase: "content",
  applies: (language) => language.kind === "lexed",
  mayFind,
  examples: [
    { name: "a.js", text: "row = `a\tb\nc`;\n", lines: [1], fixed: "row = `a\\tb\nc`;\n" },
    { name: "a.go", text: "var row = `\n\ta\tb\n`\n", lines: [2] },
    { name: "a.zon", text: ".{\n    \\\\a\tb\n}\n", lines: [2], fixed: '.{\n    "a\\tb"\n}\n' },
  ],
  check,
});

/** A line that would be cut into more pieces than this is of no use to a person. */
const MOST_RESHAPED_RUNS = 1000;

interface TabRun extends Span {
  readonly region: Region;
}

/** Lexing every file that has a tab would add two fifths to the CPU of the benchmark's corpus. */
function mayFind(glance: Glance): boolean {
  if (!glance.shows(SIGNS.tab)) return false;
  const { language } = glance;
  if (language.kind !== "lexed" || (language.indentsWithTabs && !glance.shows(SIGNS.innerTab))) return false;
  if (language.literalMarks?.every((mark) => !glance.holds(mark))) return false;
  return language.mayHoldFaultyTab?.(glance.text) !== false;
}

function isReported({ reader }: CheckedFile, { kind, start, end }: Literal): boolean {
  if (kind.tabs !== "multiline") return kind.tabs !== "silent";
  return reader.lineNumber(start) !== reader.lineNumber(end);
}

function isTabIndented({ reader, language, policy }: CheckedFile, literal: Literal): boolean {
  if (literal.kind.tabs === "rejected") return false;
  if (language.indentsWithTabs || policy.indentsWithTabs) return true;
  return reader.codeAt(reader.line(reader.lineNumber(literal.start)).start) === TAB;
}

/** Visits each run of tabs in the span that the rule objects to, in order. */
function forEachTabRun(file: CheckedFile, span: Span, visit: (run: TabRun) => void): void {
  const { reader } = file;
  const { text } = reader;
  const { regions } = file.outline;
  let tab = -1;
  // Looking back from every tab of one long run of blanks would take quadratic time.
  let judgedBlanksEnd = 0;
  for (let next = file.regionAfter(span.start); next < regions.length; next++) {
    const region = regions[next] as Region;
    const from = Math.max(region.start, span.start);
    const to = Math.min(region.end, span.end);
    if (from >= span.end) return;
    if (tab < from) tab = text.indexOf("\t", from);
    if (tab < 0) return;
    if (tab >= to || !isReported(file, region.literal)) continue;

    const allowsIndent = isTabIndented(file, region.literal);
    while (tab < to) {
      reader.index = tab;
      const mayIndent = allowsIndent && tab >= judgedBlanksEnd;
      const before = mayIndent ? reader.codeAt(reader.blanksBefore(tab) - 1) : TAB;
      if (mayIndent) {
        reader.skipBlanks();
        judgedBlanksEnd = reader.index;
      }
      if (before !== END && !isLineBreak(before)) {
        reader.index = tab;
        reader.skipWhile((code) => code === TAB);
        const run = { start: tab, end: Math.min(reader.index, to), region };
        const resume = run.end;
        visit(run);
        reader.index = resume;
      }
      if (reader.index >= span.end) return;
      tab = text.indexOf("\t", reader.index);
      if (tab < 0) return;
    }
  }
}

/** One fix for all runs of the line, if each of them can be spelled. */
function spellRuns(file: CheckedFile, span: Span): Fix | undefined {
  const { reader } = file;
  const ending = file.endings.own;
  const escapes = new EditList(reader.text);
  const reshapings: (readonly Edit[])[] = [];
  let first: Rewrite | undefined;
  let count = 0;
  let isSafe = true;
  let canSpell = true;
  forEachTabRun(file, span, ({ start, end, region }) => {
    if (!canSpell) return;
    const rewrite = region.literal.kind.spell?.({ reason: "tab", reader, region, start, end, ending });
    canSpell = rewrite !== undefined;
    // One rewrite of a whole literal answers for each of its runs.
    if (!rewrite || rewrite === first) return;
    first ??= rewrite;
    isSafe &&= rewrite.safety === "safe";
    if (rewrite.safety === "safe" && rewrite.edits.length === 1) escapes.add(rewrite.edits[0] as Edit);
    else reshapings.push(rewrite.edits);
    canSpell = ++count <= MOST_RESHAPED_RUNS || reshapings.length === 0;
  });
  if (!canSpell || !first) return undefined;
  const safety = isSafe ? "safe" : "suggested";
  const title = first.title ?? (isSafe ? "Write the tab as \\t" : "Reshape the literal to write the tab as \\t");
  if (count === 1) return { title, safety, edits: first.edits };
  if (reshapings.length === 0) return { title, safety, edits: escapes.edits };
  return { title, safety, edits: mergeEdits([...reshapings, ...escapes.edits.map((edit) => [edit])]).edits };
}

/** Pads to the same tab stops, so that the line looks as it did. */
function expandRuns(file: CheckedFile, span: Span): readonly Edit[] {
  const { reader } = file;
  const { tabWidth } = file.policy;
  const spaces = new EditList(reader.text);
  let growth = 0;
  forEachTabRun(file, span, ({ start, end }) => {
    const width = (end - start) * tabWidth - ((reader.position(start).column + growth) % tabWidth);
    growth += width - (end - start);
    spaces.add({ start, end, text: " ".repeat(width) });
  });
  return spaces.edits;
}

const EXPANSION = unsafeFix("Replace the tab with spaces", CHANGES_VALUE, []);

/** Its edits are worked out on demand, since a report asks only for its safety. */
class Expansion implements Fix {
  readonly title: string = EXPANSION.title;
  readonly safety: Safety = EXPANSION.safety;
  private knownEdits: readonly Edit[] | undefined;

  constructor(
    private readonly file: CheckedFile,
    private readonly span: Span,
  ) {}

  get edits(): readonly Edit[] {
    this.knownEdits ??= expandRuns(this.file, this.span);
    return this.knownEdits;
  }
}

function findingKindOf(file: CheckedFile, kind: LiteralKind): FindingKind {
  const isRejected = kind.tabs === "rejected";
  const why = isRejected
    ? `${file.language.rejectedBy} rejects it.`
    : "It looks like spaces, and is lost when the code is retyped or reindented.";
  return {
    severity: isRejected ? "error" : "warning",
    message: `Raw tab in ${kind.name}. ${why}`,
    fixes: (span) => [spellRuns(file, span), new Expansion(file, span)].filter((fix) => fix !== undefined),
  };
}

function check(file: CheckedFile, report: Report): void {
  const { reader } = file;
  if (!reader.text.includes("\t")) return;
  const findingKinds = new Map<LiteralKind, FindingKind>();
  let first: TabRun | undefined;
  let lastEnd = 0;
  let lineEnd = -1;
  function reportLine(): void {
    if (!first) return;
    const { kind } = first.region.literal;
    const findingKind = findingKinds.get(kind) ?? findingKindOf(file, kind);
    findingKinds.set(kind, findingKind);
    report(findingKind, first.start, lastEnd);
  }
  forEachTabRun(file, { start: 0, end: reader.text.length }, (run) => {
    if (run.start > lineEnd) {
      reportLine();
      first = run;
      reader.skipToLineEnd();
      lineEnd = reader.index;
    }
    lastEnd = run.end;
  });
  reportLine();
}

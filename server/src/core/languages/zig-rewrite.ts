// A `\\` line has no escapes, so a tab can only be written by joining pieces with `++`, or by requoting the literal.
import { COMMA, DELETE, EQUALS, isWhitespace, SEMICOLON, SPACE } from "../text/characters";
import { type Edit, insertion } from "../text/edits";
import type { Ending, Reader } from "../text/reader";
import type { Span } from "../text/source";
import type { Form, Literal, Rewrite, Site } from "./language";

export interface ZigLiteral extends Literal {
  /** The text of each `\\` line, empty ones too. */
  readonly lines: Span[];
  /** The end of the token before the literal. */
  readonly codeEnd: number;
  /** False in ZON and in `@import`, which take neither `++` nor parentheses. */
  readonly canJoin: boolean;
  holdsLoneCr: boolean;
  /** All findings in the literal share this, since it does not compile until every one is mended. */
  rewrite?: Rewrite;
}

export const ZIG_LINES: Form = { name: "a \\\\ literal", blanks: "kept", tabs: "always", endings: "same", spell };

/** A chain of `++` compiles in quadratic time: Zig 0.15.2 took 0.2 s for 200 joints, 4 s for 1,000 and 39 s for 3,000. */
const MOST_JOINTS = 200;
const WIDEST_INDENT = 120;

export function isControl(code: number): boolean {
  return code < SPACE || code === DELETE;
}

export function escapeControls(text: string): string {
  return text.replace(/[\x00-\x1f\x7f]/g, (control) =>
    control === "\t" ? "\\t" : `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

function indentOf(reader: Reader, literal: ZigLiteral): string {
  const { start } = reader.line(reader.lineNumber(literal.start));
  const indent = /^[ \t]*/.exec(reader.text.slice(start, start + WIDEST_INDENT))?.[0] ?? "";
  return reader.blanksBefore(literal.start) === start ? indent : `${indent}    `;
}

function joinAround(reader: Reader, literal: ZigLiteral, runs: readonly Span[], ending: Ending): Edit[] {
  const { text } = reader;
  const newLine = ending + indentOf(reader, literal);
  const followsAssignment =
    reader.codeAt(literal.codeEnd - 1) === EQUALS &&
    /^[ \t]*\r?\n\s*$/.test(text.slice(literal.codeEnd, literal.start));
  const open = followsAssignment
    ? { start: literal.codeEnd, end: literal.start, text: ` (${newLine}` }
    : insertion(literal.start, `(${newLine}`);

  let next = literal.end;
  while (isWhitespace(reader.codeAt(next))) next++;
  const endsExpression = reader.codeAt(next) === SEMICOLON || reader.codeAt(next) === COMMA;
  const close = endsExpression ? insertion(next, ")") : insertion(literal.end, `${newLine})`);

  const joints = runs.map(({ start, end }) => ({
    start,
    end,
    text: `${newLine}++ "${escapeControls(text.slice(start, end))}" ++${newLine}\\\\`,
  }));
  return [open, ...joints, close];
}

/** One `"..."` string. Comments that sat between the lines move above it. */
function requote(reader: Reader, literal: ZigLiteral, ending: Ending): Edit[] {
  const { text } = reader;
  const newLine = ending + indentOf(reader, literal);
  let comments = "";
  let previousEnd = literal.start;
  const lines = literal.lines.map(({ start, end }) => {
    for (const [comment] of text.slice(previousEnd, start - 2).matchAll(/\/\/[^\n]*/g)) {
      comments += comment.replace(/\r$/, "") + newLine;
    }
    previousEnd = end;
    return escapeControls(text.slice(start, end).replace(/["\\]/g, "\\$&"));
  });
  return [{ start: literal.start, end: literal.end, text: `${comments}"${lines.join("\\n")}"` }];
}

function rewriteRuns(reader: Reader, literal: ZigLiteral, runs: readonly Span[], ending: Ending): Edit[] {
  const joins = literal.canJoin && runs.length <= MOST_JOINTS;
  return joins ? joinAround(reader, literal, runs, ending) : requote(reader, literal, ending);
}

/** Each run takes the spaces before it along, or they would be left as new trailing whitespace. */
function controlRuns(reader: Reader, literal: ZigLiteral): Span[] {
  const runs: Span[] = [];
  for (const line of literal.lines) {
    for (let index = line.start; index < line.end && runs.length <= MOST_JOINTS; index++) {
      if (!isControl(reader.codeAt(index))) continue;
      const start = reader.blanksBefore(index);
      let end = index;
      for (; index < line.end && (isControl(reader.codeAt(index)) || reader.codeAt(index) === SPACE); index++) {
        if (reader.codeAt(index) !== SPACE || index + 1 === line.end) end = index + 1;
      }
      runs.push({ start, end });
    }
  }
  return runs;
}

/** Rewrites every tab and control character of the literal. A lone CR might be meant as a line break, so it blocks this. */
export function rewriteControls(reader: Reader, literal: ZigLiteral, ending: Ending): Rewrite | undefined {
  if (literal.holdsLoneCr) return undefined;
  literal.rewrite ??= { safety: "safe", edits: rewriteRuns(reader, literal, controlRuns(reader, literal), ending) };
  return literal.rewrite;
}

const requoted = new WeakMap<ZigLiteral, Rewrite>();

function spell(site: Site): Rewrite | undefined {
  const { reader, ending } = site;
  const literal = site.region.literal as ZigLiteral;
  if (site.reason === "tab") return rewriteControls(reader, literal, ending);
  if (literal.holdsLoneCr) return undefined;
  if (literal.canJoin && literal.lines.length <= MOST_JOINTS) {
    return { safety: "suggested", edits: joinAround(reader, literal, [site], ending) };
  }
  const rewrite = requoted.get(literal) ?? { safety: "suggested", edits: requote(reader, literal, ending) };
  requoted.set(literal, rewrite);
  return rewrite;
}

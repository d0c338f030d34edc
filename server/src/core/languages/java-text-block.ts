// The compiler strips a text block's common margin and the end of each line before it reads the escapes. So the way
// to write a tab depends on where it stands.
import { BACKSLASH, CR, DELETE, isBlank, isLineBreak, LF, SPACE, TAB } from "../text/characters";
import type { Reader } from "../text/reader";
import type { Span } from "../text/source";
import type { Form, Rewrite, Site } from "./language";
import type { Outline } from "./outline";
import { asSpaces, withEscapes } from "./shared/spelling";
import { wideSpaceLength } from "./shared/wide-spaces";

const UNSPELLED: Form = { name: "a text block", blanks: "kept", tabs: "multiline", endings: "same" };
const TEXT: Form = { ...UNSPELLED, spell: withEscapes("\\s", "error") };
/** Each character of the margin counts as one, whichever it is. */
const MARGIN: Form = { ...UNSPELLED, spell: asSpaces };
const LINE_END: Form = { ...UNSPELLED, blanks: "dropped", spell: removeTabs };

/** These give a line break, whitespace or a backslash before the margin is worked out. */
const LAYOUT_ESCAPE = /\\u+(?:00(?:0[9a-d]|1[c-f]|20|5c)|1680|20(?:0[0-9a]|2[89]|5f)|3000)/iy;

function removeTabs({ start, end }: Site): Rewrite {
  return { safety: "safe", title: "Remove the tab, which the compiler drops", edits: [{ start, end, text: "" }] };
}

/** Whether spaces and tabs are the only whitespace within its lines. */
function hasPlainLayout(reader: Reader, { start, end }: Span): boolean {
  for (let index = start; index < end; index++) {
    const code = reader.codeAt(index);
    if (code < SPACE && code !== TAB && !isLineBreak(code)) return false;
    if (code > DELETE && wideSpaceLength(reader, index) > 0) return false;
    LAYOUT_ESCAPE.lastIndex = index;
    if (code === BACKSLASH && LAYOUT_ESCAPE.test(reader.text)) return false;
  }
  return true;
}

/** Gives each line, without its ending, and where its first character that is no blank stands. */
function forEachLine(reader: Reader, text: Span, visit: (start: number, indentEnd: number, end: number) => void): void {
  for (let start = text.start; start <= text.end; ) {
    let indentEnd = start;
    while (isBlank(reader.codeAt(indentEnd))) indentEnd++;
    let end = indentEnd;
    while (end < text.end && !isLineBreak(reader.codeAt(end))) end++;
    visit(start, indentEnd, end);
    start = end + Math.max(reader.endingAt(end).length, 1);
  }
}

/** Blank lines do not count, except that of the closing quotes. */
function marginOf(reader: Reader, text: Span): number {
  let margin = Number.POSITIVE_INFINITY;
  forEachLine(reader, text, (start, indentEnd, end) => {
    if (indentEnd < end || end === text.end) margin = Math.min(margin, indentEnd - start);
  });
  return margin;
}

/** Without the blanks, a backslash would continue the line, and a CR would join the LF. */
function separatesLineEnd(reader: Reader, start: number, end: number): boolean {
  let first = start;
  while (reader.codeAt(first - 1) === BACKSLASH) first--;
  return (start - first) % 2 === 1 || (reader.codeAt(start - 1) === CR && reader.codeAt(end) === LF);
}

function holdsTab(reader: Reader, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (reader.codeAt(index) === TAB) return true;
  return false;
}

export function addTextBlock(reader: Reader, outline: Outline, block: Span, text: Span): void {
  if (!hasPlainLayout(reader, text)) {
    outline.addLiteral(UNSPELLED, block.start, block.end, text.start, text.end);
    return;
  }
  const literal = { ...block, form: TEXT };
  const margin = marginOf(reader, text);
  let covered = text.start;
  function addPiece(start: number, end: number, form: Form): void {
    outline.addText(literal, covered, start);
    outline.addLiteral(form, block.start, block.end, start, end);
    covered = end;
  }
  forEachLine(reader, text, (start, indentEnd, end) => {
    if (indentEnd < end && holdsTab(reader, start, start + margin)) addPiece(start, start + margin, MARGIN);
    const blanks = reader.blanksBefore(end);
    if (blanks === end) return;
    // Before the closing quotes, blanks may set the margin or keep a quote apart from them.
    if (separatesLineEnd(reader, blanks, end)) addPiece(blanks, end, UNSPELLED);
    else addPiece(blanks, end, end === text.end ? MARGIN : LINE_END);
  });
  outline.addText(literal, covered, text.end);
}

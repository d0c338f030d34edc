// The hunks of a unified diff, laid out from edits that are already known. Searching for them again is quadratic:
// the diff package 9.0.0 took 23 s for a file of 10,000 changed lines.
import { applyEdits, type Edit } from "../core/text/edits";

const CONTEXT = 3;

/** As in Git, only an LF ends a line here. */
function lineStart(text: string, index: number): number {
  return index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1;
}

function nextLineStart(text: string, index: number): number {
  return text.indexOf("\n", index) + 1 || text.length;
}

function countLines(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index = nextLineStart(text, index)) count++;
  return count;
}

function withMark(mark: string, lines: string): string {
  if (lines === "") return "";
  if (!lines.endsWith("\n")) return `${withMark(mark, `${lines}\n`)}\\ No newline at end of file\n`;
  return `${mark}${lines.slice(0, -1).replaceAll("\n", `\n${mark}`)}\n`;
}

/** Widens edits to whole lines, and joins those on the same line or on neighbouring ones. */
function wholeLineEdits(text: string, edits: readonly Edit[]): Edit[] {
  const blocks: Edit[] = [];
  for (let next = 0; next < edits.length; ) {
    const start = lineStart(text, (edits[next] as Edit).start);
    const inside: Edit[] = [];
    let end = start;
    let reach = nextLineStart(text, end);
    for (let edit = edits[next]; edit && (edit.start < reach || reach === text.length); edit = edits[++next]) {
      inside.push({ start: edit.start - start, end: edit.end - start, text: edit.text });
      const closesLine = edit.end > edit.start && text[edit.end - 1] === "\n" && edit.text.endsWith("\n");
      const last = closesLine ? edit.end - 1 : edit.end;
      if (last < end) continue;
      end = nextLineStart(text, last);
      reach = nextLineStart(text, end);
    }
    blocks.push({ start, end, text: applyEdits(text.slice(start, end), inside) });
  }
  return blocks;
}

function linesBack(text: string, index: number, count: number): number {
  return count === 0 || index === 0 ? index : linesBack(text, lineStart(text, index - 1), count - 1);
}

function linesOn(text: string, index: number, count: number): number {
  return count === 0 ? index : linesOn(text, nextLineStart(text, index), count - 1);
}

/** A context line that starts with `::` would be a workflow command in a CI log, so it is removed and added instead. */
function context(lines: string): string {
  if (!lines.includes("::")) return withMark(" ", lines);
  return lines
    .split(/(?<=\n)/)
    .map((line) => (/^[^!-~]*::/.test(line) ? withMark("-", line) + withMark("+", line) : withMark(" ", line)))
    .join("");
}

function range(firstLine: number, count: number): string {
  return `${count === 0 ? firstLine - 1 : firstLine},${count}`;
}

export function hunksOf(text: string, edits: readonly Edit[]): string {
  const blocks = wholeLineEdits(text, edits);
  const hunks: string[] = [];
  let position = 0;
  let oldLine = 1;
  let newLine = 1;
  for (let next = 0; next < blocks.length; ) {
    const start = linesBack(text, (blocks[next] as Edit).start, CONTEXT);
    const skipped = countLines(text.slice(position, start));
    position = start;
    const body: string[] = [];
    let growth = 0;
    for (
      let block = blocks[next];
      block && block.start <= linesOn(text, position, 2 * CONTEXT);
      block = blocks[++next]
    ) {
      const old = text.slice(block.start, block.end);
      body.push(context(text.slice(position, block.start)) + withMark("-", old) + withMark("+", block.text));
      growth += countLines(block.text) - countLines(old);
      position = block.end;
    }
    const end = linesOn(text, position, CONTEXT);
    body.push(context(text.slice(position, end)));
    const oldCount = countLines(text.slice(start, end));
    hunks.push(
      `@@ -${range(oldLine + skipped, oldCount)} +${range(newLine + skipped, oldCount + growth)} @@\n${body.join("")}`,
    );
    oldLine += skipped + oldCount;
    newLine += skipped + oldCount + growth;
    position = end;
  }
  return hunks.join("");
}

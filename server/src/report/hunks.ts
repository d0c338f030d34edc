// The hunks of a unified diff, laid out from edits that are already known. Searching for them again is quadratic:
// the diff package 9.0.0 took 23 s for a file of 10,000 changed lines.
import { LF } from "../core/text/characters";
import type { Edit } from "../core/text/edits";

const CONTEXT = 3;

/** As in Git, only an LF ends a line here. */
function lineStart(text: string, index: number): number {
  return index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1;
}

function nextLineStart(text: string, index: number): number {
  return text.indexOf("\n", index) + 1 || text.length;
}

function countLines(text: string, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index = nextLineStart(text, index)) count++;
  return count;
}

function linesBack(text: string, index: number, count: number): number {
  return count === 0 || index === 0 ? index : linesBack(text, lineStart(text, index - 1), count - 1);
}

function linesOn(text: string, index: number, count: number): number {
  return count === 0 ? index : linesOn(text, nextLineStart(text, index), count - 1);
}

/** Whole lines of the old text, and where the lines that replace them lie in the new. */
interface Block {
  readonly start: number;
  readonly end: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Widens edits to whole lines, and joins those on the same line or on neighbouring ones. */
function* blocksOf(text: string, edits: readonly Edit[]): Generator<Block> {
  let shift = 0;
  for (let next = 0; next < edits.length; ) {
    const start = lineStart(text, (edits[next] as Edit).start);
    const newStart = start + shift;
    let end = start;
    let reach = nextLineStart(text, end);
    for (let edit = edits[next]; edit && (edit.start < reach || reach === text.length); edit = edits[++next]) {
      shift += edit.text.length - (edit.end - edit.start);
      const closesLine = edit.end > edit.start && text[edit.end - 1] === "\n" && edit.text.endsWith("\n");
      const last = closesLine ? edit.end - 1 : edit.end;
      if (last < end) continue;
      end = nextLineStart(text, last);
      reach = nextLineStart(text, end);
    }
    yield { start, end, newStart, newEnd: end + shift };
  }
}

/** Groups the blocks whose lines of context would touch. */
function* hunkBlocks(text: string, edits: readonly Edit[]): Generator<Block[]> {
  let blocks: Block[] = [];
  for (const block of blocksOf(text, edits)) {
    const last = blocks.at(-1);
    if (last && countLines(text, last.end, block.start) > 2 * CONTEXT) {
      yield blocks;
      blocks = [];
    }
    blocks.push(block);
  }
  if (blocks.length > 0) yield blocks;
}

/** Gathers bytes, since a string for each line of a large patch would take ten times the memory. */
class PatchWriter {
  private buffer = Buffer.allocUnsafe(1024);
  private length = 0;

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  write(text: string): void {
    this.reserve(text.length);
    this.length += this.buffer.write(text, this.length, "latin1");
  }

  /** Writes the lines from `start` to `end`, each after the mark. */
  writeLines(mark: "-" | "+" | " ", text: string, start: number, end: number): void {
    this.reserve(2 * (end - start));
    const { buffer } = this;
    let { length } = this;
    let byte = LF;
    for (let index = start; index < end; index++) {
      if (byte === LF) buffer[length++] = mark.charCodeAt(0);
      byte = text.charCodeAt(index);
      buffer[length++] = byte;
    }
    this.length = length;
    if (byte !== LF) this.write("\n\\ No newline at end of file\n");
  }

  /** A line of context that starts with `::` would be a workflow command in a CI log, so it is removed and added. */
  writeContext(text: string, start: number, end: number): void {
    for (let from = start, to = start; from < end; from = to) {
      to = nextLineStart(text, from);
      const isCommand = /^[^!-~]*::/.test(text.slice(from, to));
      if (isCommand) this.writeLines("-", text, from, to);
      this.writeLines(isCommand ? "+" : " ", text, from, to);
    }
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + count));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}

function range(firstLine: number, count: number): string {
  return `${count === 0 ? firstLine - 1 : firstLine},${count}`;
}

/** `edits` turn `before` into `after`. Each character of the two is a byte. */
export function hunksOf(before: string, after: string, edits: readonly Edit[]): Buffer {
  const writer = new PatchWriter();
  let position = 0;
  let oldLine = 1;
  let newLine = 1;
  for (const blocks of hunkBlocks(before, edits)) {
    const [first, last] = [blocks[0], blocks.at(-1)] as [Block, Block];
    const start = linesBack(before, first.start, CONTEXT);
    const end = linesOn(before, last.end, CONTEXT);
    const skipped = countLines(before, position, start);
    const oldCount = countLines(before, start, end);
    const newCount = countLines(after, first.newStart - (first.start - start), last.newEnd + (end - last.end));
    writer.write(`@@ -${range(oldLine + skipped, oldCount)} +${range(newLine + skipped, newCount)} @@\n`);
    position = start;
    for (const block of blocks) {
      writer.writeContext(before, position, block.start);
      writer.writeLines("-", before, block.start, block.end);
      writer.writeLines("+", after, block.newStart, block.newEnd);
      position = block.end;
    }
    writer.writeContext(before, position, end);
    oldLine += skipped + oldCount;
    newLine += skipped + newCount;
    position = end;
  }
  return writer.bytes;
}

import { LineStarts } from "./line-starts";
import type { Source } from "./source";
import { utf16Length } from "./utf8";

export interface Position {
  /** From 0. As in LSP, a lone CR starts a new line. */
  readonly line: number;
  /** From 0, in UTF-16 units, without the BOM. */
  readonly column: number;
  /** From 0, in bytes of the stored file, with the BOM. */
  readonly offset: number;
}

const NEAR = 4;

/** Turns indexes into positions. The Reader builds one when it is first asked for a position. */
export class LineIndex {
  private readonly starts: LineStarts;
  private lineAsked = 0;
  // The last position. Counting from it keeps many findings on one very long line linear.
  private line = 0;
  private index: number;
  private column = 0;

  constructor(private readonly source: Source) {
    this.starts = new LineStarts(source);
    this.index = this.startOf(0);
  }

  /** Past the last line, this is the end of the text. */
  startOf(line: number): number {
    const { starts } = this;
    while (line >= starts.count && !starts.isComplete) starts.findPast(starts.known[starts.count - 1] as number);
    return line < starts.count ? (starts.known[line] as number) : this.source.text.length;
  }

  lineOf(index: number): number {
    this.starts.findPast(index);
    const { known, count } = this.starts;
    // Questions mostly come in the order of the text, and then ask for the last line whose end is known.
    if (count > 1 && (known[count - 2] as number) <= index && index < (known[count - 1] as number)) return count - 2;
    // The others mostly lie near the last one.
    const before = this.lineAsked > NEAR ? this.lineAsked - NEAR : 0;
    const after = this.lineAsked + NEAR;
    let low = (known[before] as number) <= index ? before : 0;
    let high = after < count && index < (known[after] as number) ? after : count - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((known[middle] as number) <= index) low = middle;
      else high = middle - 1;
    }
    this.lineAsked = low;
    return low;
  }

  positionOf(index: number): Position {
    const { text, unit, charset } = this.source;
    const line = this.lineOf(index);
    const lineStart = this.starts.known[line] as number;
    if (unit === "byte" && charset === "ascii") return { line, column: index - lineStart, offset: index };
    if (unit === "utf-16") return { line, column: Math.max(0, index - lineStart), offset: index * 2 };
    if (line !== this.line || index <= lineStart) {
      this.line = line;
      this.index = lineStart;
      this.column = 0;
    }
    if (index > lineStart) {
      this.column += index < this.index ? -utf16Length(text, index, this.index) : utf16Length(text, this.index, index);
      this.index = index;
    }
    return { line, column: this.column, offset: index };
  }
}

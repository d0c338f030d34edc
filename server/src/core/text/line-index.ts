import { bomLength, type Source } from "./source";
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

/** A guess that spares most texts a second array. */
const USUAL_LINE_LENGTH = 20;

function findLineStarts(source: Source): Int32Array {
  const { text } = source;
  let starts = new Int32Array(Math.ceil(text.length / USUAL_LINE_LENGTH) + 1);
  let count = 1;
  starts[0] = bomLength(source);
  let lf = text.indexOf("\n");
  let cr = text.indexOf("\r");
  while (lf >= 0 || cr >= 0) {
    const isLoneCr = cr >= 0 && (lf < 0 || cr + 1 < lf);
    const start = (isLoneCr ? cr : lf) + 1;
    if (count === starts.length) {
      const longer = new Int32Array(Math.min(count * 4, text.length + 1));
      longer.set(starts);
      starts = longer;
    }
    starts[count++] = start;
    if (!isLoneCr) lf = text.indexOf("\n", start);
    if (cr >= 0 && cr < start) cr = text.indexOf("\r", start);
  }
  return starts.subarray(0, count);
}

/** Turns indexes into positions. The Reader builds one when it is first asked for a position. */
export class LineIndex {
  readonly starts: Int32Array;
  private lineAsked = 0;
  // The last position. Counting from it keeps many findings on one very long line linear.
  private line = 0;
  private index: number;
  private column = 0;

  constructor(private readonly source: Source) {
    this.starts = findLineStarts(source);
    this.index = this.startOf(0);
  }

  /** Past the last line, this is the end of the text. */
  startOf(line: number): number {
    return this.starts[line] ?? this.source.text.length;
  }

  lineOf(index: number): number {
    // Questions mostly lie near the last one.
    const last = this.starts.length - 1;
    const before = Math.max(0, this.lineAsked - NEAR);
    const after = Math.min(last, this.lineAsked + NEAR);
    let low = this.startOf(before) <= index ? before : 0;
    let high = index < this.startOf(after) ? after : last;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(middle) <= index) low = middle;
      else high = middle - 1;
    }
    this.lineAsked = low;
    return low;
  }

  positionOf(index: number): Position {
    const { text, unit, isAscii } = this.source;
    const line = this.lineOf(index);
    const lineStart = this.startOf(line);
    if (isAscii) return { line, column: index - lineStart, offset: index };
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

import { bomLength, type Source } from "./source";

/** Where lines start, found only as far as they are needed. A text that ends in a line break has an empty last line. */
export class LineStarts {
  /** The first `count` of these are valid. */
  known: Int32Array = new Int32Array(16);
  count = 1;
  private readonly text: string;
  private nextLf: number;
  private nextCr: number;

  constructor(source: Source) {
    this.text = source.text;
    this.known[0] = bomLength(source);
    this.nextLf = this.text.indexOf("\n");
    this.nextCr = this.text.indexOf("\r");
  }

  get isComplete(): boolean {
    return this.nextLf < 0 && this.nextCr < 0;
  }

  /** Goes on until a line that starts after `index` is known, or all are. */
  findPast(index: number): void {
    let start = this.known[this.count - 1] as number;
    if (start > index) return;
    const { text } = this;
    let { known, count, nextLf, nextCr } = this;
    while (start <= index && (nextLf >= 0 || nextCr >= 0)) {
      const isLoneCr = nextCr >= 0 && (nextLf < 0 || nextCr + 1 < nextLf);
      start = (isLoneCr ? nextCr : nextLf) + 1;
      if (count === known.length) {
        const longer = new Int32Array(Math.min(Math.max(count * 4, 1024), text.length + 1));
        longer.set(known);
        known = longer;
      }
      known[count++] = start;
      if (!isLoneCr) nextLf = text.indexOf("\n", start);
      if (nextCr >= 0 && nextCr < start) nextCr = text.indexOf("\r", start);
    }
    this.known = known;
    this.count = count;
    this.nextLf = nextLf;
    this.nextCr = nextCr;
  }
}

import { sortByPosition } from "../text/edits";
import type { Span } from "../text/source";
import type { Literal, LiteralKind, Region, Rejection } from "./literal";

const IN_DOUBT: LiteralKind = {
  name: "text that may be a literal",
  blanks: "doubtful",
  tabs: "silent",
  endings: "kept",
};

/** The rest of a file with more is in doubt, which bounds the memory that it takes. */
export const MOST_REGIONS = 1_250_000;

/**
 * What a lexer found. All text outside `regions` is code or comment, where trailing blanks mean nothing.
 * A literal that holds no line break need not be recorded.
 */
export class Outline {
  /** They never overlap, and are sorted once the lexer is done. */
  regions: Region[] = [];
  /** Each from its opening mark. Only kept on request, since only suppression needs them. */
  readonly comments: Span[] = [];
  /** In the order of the text. */
  readonly rejections: Rejection[] = [];
  /** Whether a line ending added to the end of the file would become part of a value. */
  endsInValue = false;
  private doubtStart: number | undefined;

  constructor(readonly isDetailed: boolean) {}

  /** Starts a literal of several regions. The lexer sets its `end`. */
  open(kind: LiteralKind, start: number): Literal {
    return { kind, start, end: start };
  }

  addText(literal: Literal, start: number, end: number): void {
    if (end <= start) return;
    if (this.regions.length < MOST_REGIONS) this.regions.push({ start, end, literal });
    else this.doubtFrom(start);
  }

  /** Records a literal of one region. */
  addLiteral(kind: LiteralKind, start: number, end: number, textStart: number = start, textEnd: number = end): void {
    this.addText({ kind, start, end }, textStart, textEnd);
  }

  addComment(start: number, end: number): void {
    if (this.isDetailed) this.comments.push({ start, end });
  }

  addDoubt(start: number, end: number): void {
    this.addLiteral(IN_DOUBT, start, end);
  }

  /** Puts the rest of the file in doubt, whatever is recorded there: for a literal that never closes. */
  doubtFrom(start: number): void {
    this.doubtStart = Math.min(start, this.doubtStart ?? start);
  }

  finish(textLength: number): void {
    const { doubtStart } = this;
    if (doubtStart !== undefined) {
      this.regions = this.regions
        .filter((region) => region.start < doubtStart)
        .map((region) => (region.end > doubtStart ? { ...region, end: doubtStart } : region));
      const rest = { start: doubtStart, end: textLength };
      if (textLength > doubtStart) this.regions.push({ ...rest, literal: { kind: IN_DOUBT, ...rest } });
      this.endsInValue = true;
    }
    sortByPosition(this.regions);
    sortByPosition(this.comments);
  }
}

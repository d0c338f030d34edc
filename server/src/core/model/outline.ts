import { sortByPosition } from "../text/edits";
import { type Span, UNBOUNDED } from "../text/source";
import { doubtSince, MAY_BE_LITERAL, NEVER_CLOSES } from "./doubt";
import type { Literal, LiteralKind, Region, Rejection } from "./literal";

/** The rest of a file with more is in doubt, which bounds the memory that it takes. */
export const MOST_REGIONS = 1_250_000;
const TOO_MANY_LITERALS = doubtSince("the file has more literals than Hemline keeps track of");

interface Doubt {
  readonly start: number;
  readonly kind: LiteralKind;
}

/**
 * What a lexer found. All text outside `regions` is code or comment, where trailing blanks mean nothing.
 *
 * A brief outline needs only the literals that hold a line break, and keeps no comments. A detailed one has every
 * literal and every comment, so that it can tell of any index whether it is in code.
 */
export class Outline {
  /** They never overlap, and are sorted once the lexer is done. */
  regions: Region[] = [];
  /** Each from its opening mark. Only a detailed outline keeps them. */
  readonly comments: Span[] = [];
  /** In the order of the text. */
  readonly rejections: Rejection[] = [];
  /** Whether a line ending added to the end of the file would become part of a value. */
  endsInValue = false;
  /** Where the first literal or block comment opens. */
  private firstMark = UNBOUNDED;
  private firstBreak: Doubt | undefined;
  private doubtToEnd: Doubt | undefined;

  constructor(readonly isDetailed: boolean) {}

  /** Whether the text does not read cleanly to its end. Only a detailed outline then knows where doubt starts. */
  get isBroken(): boolean {
    return this.firstBreak !== undefined;
  }

  /** Starts a literal of several regions. The lexer sets its `end`. */
  open(kind: LiteralKind, start: number): Literal {
    this.noteMark(start);
    return { kind, start, end: start };
  }

  addText(literal: Literal, start: number, end: number): void {
    this.noteMark(literal.start);
    if (end <= start) return;
    if (this.regions.length < MOST_REGIONS) this.regions.push({ start, end, literal });
    else this.doubtFrom(start, TOO_MANY_LITERALS);
  }

  /** Records a literal of one region. */
  addLiteral(kind: LiteralKind, start: number, end: number, textStart: number = start, textEnd: number = end): void {
    this.addText({ kind, start, end }, textStart, textEnd);
  }

  /** For a comment that its line's end closes. */
  addComment(start: number, end: number): void {
    if (this.isDetailed) this.comments.push({ start, end });
  }

  /** For a comment that a mark closes. */
  addBlockComment(start: number, end: number): void {
    this.noteMark(start);
    this.addComment(start, end);
  }

  /** `kind` comes from `doubtSince`, and says why. */
  addDoubt(start: number, end: number, kind: LiteralKind = MAY_BE_LITERAL): void {
    this.addLiteral(kind, start, end);
  }

  /** Puts the rest of the file in doubt, whatever is recorded there. What lies before `start` was read correctly. */
  doubtFrom(start: number, kind: LiteralKind = MAY_BE_LITERAL): void {
    if (start < (this.doubtToEnd?.start ?? UNBOUNDED)) this.doubtToEnd = { start, kind };
  }

  /**
   * For a literal, fence or comment that opens at `start` and never closes. The mark that lacks its partner may be any
   * earlier one: a `"""` typed above a finished string turns that string inside out. So doubt starts at the first mark.
   */
  addUnclosed(start: number, kind: LiteralKind = NEVER_CLOSES): void {
    if (start < (this.firstBreak?.start ?? UNBOUNDED)) this.firstBreak = { start, kind };
  }

  finish(textLength: number): void {
    if (this.firstBreak) this.doubtFrom(Math.min(this.firstMark, this.firstBreak.start), this.firstBreak.kind);
    if (this.doubtToEnd) {
      const { start, kind } = this.doubtToEnd;
      this.regions = this.regions
        .filter((region) => region.start < start)
        .map((region) => (region.end > start ? { ...region, end: start } : region));
      const rest = { start, end: textLength };
      if (textLength > start) this.regions.push({ ...rest, literal: { kind, ...rest } });
      this.endsInValue = true;
    }
    sortByPosition(this.regions);
    sortByPosition(this.comments);
  }

  private noteMark(start: number): void {
    if (start < this.firstMark) this.firstMark = start;
  }
}

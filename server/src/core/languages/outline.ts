import { byPosition } from "../text/edits";
import { Reader } from "../text/reader";
import type { Source, Span } from "../text/source";
import type { Form, Language, Literal, Region, Rejection } from "./language";
import { compareReadings, twoByteReadings } from "./shared/two-byte";

const IN_DOUBT: Form = { name: "text that may be a literal", blanks: "doubtful", tabs: "silent", endings: "kept" };

/** The rest of a file with more is in doubt, which bounds the memory that it takes. */
export const MOST_REGIONS = 1_250_000;
/** The same for a file that must be lexed once for each encoding that it may have. */
const MOST_COMPARED_REGIONS = 100_000;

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

  constructor(readonly keepsComments: boolean) {}

  /** Starts a literal of several regions. The lexer sets its `end`. */
  open(form: Form, start: number): Literal {
    return { form, start, end: start };
  }

  addText(literal: Literal, start: number, end: number): void {
    if (end <= start) return;
    if (this.regions.length < MOST_REGIONS) this.regions.push({ start, end, literal });
    else this.doubtFrom(start);
  }

  /** Records a literal of one region. */
  addLiteral(form: Form, start: number, end: number, textStart: number = start, textEnd: number = end): void {
    this.addText({ form, start, end }, textStart, textEnd);
  }

  addComment(start: number, end: number): void {
    if (this.keepsComments) this.comments.push({ start, end });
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
      if (textLength > doubtStart) this.regions.push({ ...rest, literal: { form: IN_DOUBT, ...rest } });
      this.endsInValue = true;
    }
    this.regions.sort(byPosition);
    this.comments.sort(byPosition);
  }
}

function lexSource(source: Source, language: Language, keepsComments: boolean): Outline {
  const outline = new Outline(keepsComments);
  const { text } = source;
  if (language.lex && !language.loneCrEndsLine && !text.includes("\n") && text.includes("\r")) outline.doubtFrom(0);
  language.lex?.(new Reader(source), outline);
  outline.finish(text.length);
  return outline;
}

export function outlineOf(source: Source, language: Language, keepsComments: boolean = false): Outline {
  const outline = lexSource(source, language, keepsComments);
  const others = twoByteReadings(source, language.lookalikes);
  if (others.length === 0) return outline;
  if (outline.regions.length > MOST_COMPARED_REGIONS) {
    outline.doubtFrom(0);
    outline.finish(source.text.length);
    return outline;
  }
  const readings = [{ text: source.text, regions: outline.regions }];
  for (const text of others) {
    const { regions, endsInValue } = lexSource({ text, unit: "byte" }, language, false);
    readings.push({ text, regions });
    outline.endsInValue ||= endsInValue;
  }
  const { agreed, disputed } = compareReadings(readings);
  outline.regions = agreed;
  for (const { start, end } of disputed) outline.addDoubt(start, end);
  outline.finish(source.text.length);
  return outline;
}

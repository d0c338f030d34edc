// Decides whether an invisible character is a fault or ordinary writing, by its neighbours and its place.
// The place is asked for last, because it takes lexing the file.
import { isWordPart } from "../../text/characters";
import { firstOverlap, type Source, type Span } from "../../text/source";
import type { CheckedFile } from "../checked-file";
import { codePointAt, findCodePoint, lengthAt, REPLACEMENT } from "../code-points";
import { pairControls } from "./bidi";
import { familyOf } from "./characters";
import { FLAG_LENGTH, isFlag } from "./hidden-text";
import { codePointsIn, nextRun, type Run } from "./runs";
import { isEmoji, isEuropean, isHangul, isRightToLeft } from "./scripts";

export type Reason =
  | "override"
  | "left open"
  | "reaches out"
  | "payload"
  | "blank letter"
  | "inner bom"
  | "among ascii"
  | "space in code"
  | "in code";

/** Characters that stand together and are faults. The first gives the code point and the reason. */
export interface Fault extends Span {
  readonly codePoint: number;
  readonly reason: Reason;
}

/** No script needs this many zero-width characters in a row. */
const LONG_RUN = 8;
/** A file with this many letters of such scripts is taken for a translation into one. */
const MANY_LETTERS = 100;
/** They ask for the look of text and of an emoji. */
const EMOJI_SELECTORS = [0xfe0e, 0xfe0f];
/** The only faults that are believed in a file that is not UTF-8. No other encoding has a use for their bytes. */
const ATTACKS: readonly Reason[] = ["override", "left open", "reaches out", "payload"];

function isAscii(codePoint: number): boolean {
  return codePoint < 0x80;
}

function isAmongAscii({ before, after }: Run): boolean {
  return isAscii(before) && isAscii(after);
}

const translations = new WeakMap<Source, boolean>();

function isRightToLeftTranslation(source: Source): boolean {
  let letters = 0;
  const isEnough = (codePoint: number): boolean => isRightToLeft(codePoint) && ++letters === MANY_LETTERS;
  if (!translations.has(source)) translations.set(source, findCodePoint(source, 0, isEnough) >= 0);
  return translations.get(source) as boolean;
}

export class LineJudge {
  private readonly source: Source;
  private knownPartners: ReadonlyMap<number, number> | undefined;
  private knownHasRightToLeft: boolean | undefined;

  constructor(
    private readonly file: CheckedFile,
    private readonly line: Span,
  ) {
    this.source = file.reader.source;
  }

  /** In the order of the text. */
  *faults(): Generator<Fault> {
    const { source, line } = this;
    const isLegacy = source.charset === "legacy";
    if (isLegacy && this.holds((codePoint) => codePoint === REPLACEMENT)) return;
    for (let run = nextRun(source, line, line.start); run; run = nextRun(source, line, run.end)) {
      if (run.hidden === FLAG_LENGTH && isFlag(run.before, codePointsIn(source, run, FLAG_LENGTH))) continue;
      let first: Omit<Fault, "end"> | undefined;
      for (let index = run.start; index < run.end; index += lengthAt(source, index)) {
        const codePoint = codePointAt(source, index);
        const reason = this.reasonAt(index, codePoint, run);
        if (reason && (!isLegacy || ATTACKS.includes(reason))) first ??= { start: index, codePoint, reason };
        else if (first) {
          yield { ...first, end: index };
          first = undefined;
        }
      }
      if (first) yield { ...first, end: run.end };
    }
  }

  private reasonAt(index: number, codePoint: number, run: Run): Reason | undefined {
    const family = familyOf(codePoint);
    if (family === "override") return "override";
    if (family === "bom") return "inner bom";
    if (family === "space") return this.isCode(index) ? "space in code" : undefined;
    if (family === "tag" || (family === "selector" && run.selectors > 1)) return "payload";
    if (family === "opener" || family === "closer") return this.judgeControl(index, run, family === "opener");
    if (family === "filler") {
      const isInSyllable = (isHangul(run.before) || isHangul(run.after)) && !this.isCode(index);
      return isInSyllable ? undefined : "blank letter";
    }
    if (run.hidden >= LONG_RUN) return "payload";
    if (family === "mark") return this.judgeMark(index, run);
    if (family === "selector") return this.judgeSelector(index, run);
    if (family !== "soft hyphen" && isAmongAscii(run)) return "among ascii";
    if (family === "joiner" && !isAscii(run.before) && !isEuropean(run.before)) return undefined;
    return this.isCode(index) ? "in code" : undefined;
  }

  private judgeControl(index: number, run: Run, opens: boolean): Reason | undefined {
    this.knownPartners ??= pairControls(this.source, this.line);
    const partner = this.knownPartners.get(index);
    if (partner === undefined) return opens ? "left open" : this.judgeMark(index, run);
    const opener = Math.min(index, partner);
    if (familyOf(codePointAt(this.source, opener)) === "override") return "override";
    return this.ownerOf(index) === this.ownerOf(partner) ? this.judgeMark(index, run) : "reaches out";
  }

  /** Text that runs from right to left needs marks around its numbers and placeholders, which are ASCII. */
  private judgeMark(index: number, run: Run): Reason | undefined {
    if (isAmongAscii(run)) {
      this.knownHasRightToLeft ??= this.holds(isRightToLeft);
      const splitsWord = isWordPart(run.before) && isWordPart(run.after);
      if (!this.knownHasRightToLeft && (splitsWord || !isRightToLeftTranslation(this.source))) return "among ascii";
    }
    return this.isCode(index) ? "in code" : undefined;
  }

  private judgeSelector(index: number, run: Run): Reason | undefined {
    if (!isAscii(run.before)) return isEuropean(run.before) && this.isCode(index) ? "in code" : undefined;
    const isKeycap = EMOJI_SELECTORS.includes(codePointAt(this.source, index)) && isEmoji(run.before);
    return isKeycap && !(isAscii(run.after) && isWordPart(run.after)) ? undefined : "among ascii";
  }

  private isCode(index: number): boolean {
    return this.file.places.at(index) === "code";
  }

  /** Where the literal or comment starts that holds the index. Code and prose have none. */
  private ownerOf(index: number): number | undefined {
    const { places } = this.file;
    const place = places.at(index);
    if (place === "literal") return places.literalAt(index)?.start;
    return place === "comment" ? firstOverlap(places.outline.comments, index, index + 1)?.start : undefined;
  }

  private holds(test: (codePoint: number) => boolean): boolean {
    const { source, line } = this;
    return findCodePoint({ text: source.text.slice(line.start, line.end), unit: source.unit }, 0, test) >= 0;
  }
}

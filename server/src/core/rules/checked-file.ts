import { outlineOf } from "../languages/lex";
import type { Language } from "../model/language";
import type { Region } from "../model/literal";
import type { Outline } from "../model/outline";
import type { Policy } from "../model/policy";
import { Reader } from "../text/reader";
import { firstEndingAfter, firstOverlap, type Source, type Span } from "../text/source";
import { type Endings, surveyEndings } from "./endings";
import { findTrailingRuns } from "./trailing-runs";

export interface Document {
  /** Inside its project, with `/`. */
  readonly path: string;
  readonly source: Source;
  readonly language: Language;
  readonly policy: Policy;
  /** Sorted whole lines. If given, nothing outside them is reported or fixed. */
  readonly scope?: readonly Span[];
}

/** One document under inspection. What several rules need is worked out once, and only if one asks. */
export class CheckedFile {
  readonly reader: Reader;
  readonly language: Language;
  readonly policy: Policy;
  private readonly scope: readonly Span[] | undefined;
  private knownOutline: Outline | undefined;
  private lastRegion = 0;
  private knownEndings: Endings | undefined;
  private knownTrailingRuns: readonly number[] | undefined;

  constructor({ source, language, policy, scope }: Document) {
    this.reader = new Reader(source);
    this.language = language;
    this.policy = policy;
    this.scope = scope;
  }

  get outline(): Outline {
    this.knownOutline ??= outlineOf(this.reader.source, this.language);
    return this.knownOutline;
  }

  get endings(): Endings {
    this.knownEndings ??= surveyEndings(this);
    return this.knownEndings;
  }

  /** The index at which each run of trailing blanks ends. */
  get trailingRunEnds(): readonly number[] {
    this.knownTrailingRuns ??= findTrailingRuns(this.reader);
    return this.knownTrailingRuns;
  }

  regionOver(start: number, end: number): Region | undefined {
    const region = this.outline.regions[this.regionAfter(start)];
    return region !== undefined && region.start < end ? region : undefined;
  }

  /** The number of the first region that ends after `index`. */
  regionAfter(index: number): number {
    this.lastRegion = firstEndingAfter(this.outline.regions, index, this.lastRegion);
    return this.lastRegion;
  }

  isInScope(index: number): boolean {
    if (this.scope === undefined) return true;
    const character = Math.min(index, this.reader.text.length - 1);
    return firstOverlap(this.scope, character, character + 1) !== undefined;
  }
}

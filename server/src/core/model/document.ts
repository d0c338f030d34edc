import type { Source, Span } from "../text/source";
import type { Language } from "./language";
import type { Policy } from "./policy";

/** A text, with all that is needed to check it. */
export interface Document {
  /** Inside its project, with `/`. */
  readonly path: string;
  readonly source: Source;
  readonly language: Language;
  readonly policy: Policy;
  /** Sorted whole lines. If given, nothing outside them is reported or fixed. */
  readonly scope?: readonly Span[];
}

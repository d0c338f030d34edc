// Passes over text that holds none of a set of marks, with one search for all of them.

import type { Reader } from "../../text/reader";

function sourceOf(mark: string | RegExp): string {
  return typeof mark === "string" ? mark.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&") : mark.source;
}

/** Matches any of the marks. With none, it never matches. */
export function anyOf(marks: readonly (string | RegExp)[]): RegExp {
  return new RegExp(marks.map(sourceOf).join("|") || "(?!)");
}

/** A pattern for `skipToNext`. */
export function nextOfAny(marks: readonly (string | RegExp)[]): RegExp {
  return new RegExp(`(?=${anyOf(marks).source})`, "g");
}

/** Stops before the next mark. Without one, it stops at the end and returns false. */
export function skipToNext(reader: Reader, marks: RegExp): boolean {
  if (!reader.skipMatch(marks)) reader.index = reader.text.length;
  return !reader.atEnd;
}

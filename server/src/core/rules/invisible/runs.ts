import { END } from "../../text/characters";
import type { Source, Span } from "../../text/source";
import { codePointAt, codePointBefore, lengthAt } from "../code-points";
import { familyOf, isInvisible } from "./characters";

/** Invisible characters that stand together. */
export interface Run extends Span {
  /** The visible neighbours, or END at the edge of the line. */
  readonly before: number;
  readonly after: number;
  readonly selectors: number;
  /** How many of them take no room. */
  readonly hidden: number;
}

function runAt(source: Source, line: Span, start: number): Run {
  let end = start;
  let selectors = 0;
  let hidden = 0;
  for (; isInvisible(codePointAt(source, end)); end += lengthAt(source, end)) {
    const family = familyOf(codePointAt(source, end));
    if (family === "selector") selectors++;
    if (family !== "space") hidden++;
  }
  const before = start > line.start ? codePointBefore(source, start) : END;
  return { start, end, before, after: end < line.end ? codePointAt(source, end) : END, selectors, hidden };
}

/** The first run of the line that starts at or after `from`. */
export function nextRun(source: Source, line: Span, from: number): Run | undefined {
  for (let index = from; index < line.end; ) {
    if (source.text.charCodeAt(index) < 0x80) index++;
    else if (isInvisible(codePointAt(source, index))) return runAt(source, line, index);
    else index += lengthAt(source, index);
  }
  return undefined;
}

export function codePointsIn(source: Source, { start, end }: Span, most: number): number[] {
  const codePoints: number[] = [];
  for (let index = start; index < end && codePoints.length < most; index += lengthAt(source, index)) {
    codePoints.push(codePointAt(source, index));
  }
  return codePoints;
}

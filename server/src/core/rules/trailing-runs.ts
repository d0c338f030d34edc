import { CR, isBlank } from "../text/characters";
import type { Reader } from "../text/reader";

/** A CR ends a line only in a file with no LF. Anywhere else it is content, and blanks before it do not trail. */
export function findTrailingRuns(reader: Reader): number[] {
  const { text } = reader;
  const mark = text.includes("\n") ? "\n" : "\r";
  const ends: number[] = [];
  for (reader.index = reader.start; reader.skipTo(mark); reader.index++) {
    const end = mark === "\n" && reader.peek(-1) === CR ? reader.index - 1 : reader.index;
    if (isBlank(reader.codeAt(end - 1))) ends.push(end);
  }
  if (isBlank(reader.peek(-1))) ends.push(text.length);
  return ends;
}

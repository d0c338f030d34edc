import { CR, isBlank, LF, SPACE } from "../text/characters";
import type { Reader } from "../text/reader";

/** A CR ends a line only in a file with no LF. Anywhere else it is content, and blanks before it do not trail. */
export function findTrailingRuns({ text, lineStarts }: Reader): number[] {
  const mark = text.includes("\n") ? LF : CR;
  const ends: number[] = [];
  for (let line = 1; line < lineStarts.length; line++) {
    const index = (lineStarts[line] as number) - 1;
    if (index === 0) continue;
    const before = text.charCodeAt(index - 1);
    if (before > SPACE || text.charCodeAt(index) !== mark) continue;
    const end = index > 1 && mark === LF && before === CR ? index - 1 : index;
    if (isBlank(text.charCodeAt(end - 1))) ends.push(end);
  }
  if (isBlank(text.charCodeAt(text.length - 1))) ends.push(text.length);
  return ends;
}

import type { LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import { END, isLineBreak } from "../../text/characters";
import type { Reader } from "../../text/reader";

const AFTER_BACKSLASH: LiteralKind = {
  name: "an escape, after a backslash",
  blanks: "kept",
  tabs: "silent",
  endings: "same",
};

/**
 * With the cursor just past a backslash in code: records the blanks that keep it from the line's end, since without
 * them it would join two lines. Moves past the blanks, if there are any.
 */
export function keepBlanksAfterBackslash(reader: Reader, outline: Outline): void {
  const start = reader.index;
  reader.skipBlanks();
  const next = reader.peek();
  if (next === END || isLineBreak(next)) outline.addLiteral(AFTER_BACKSLASH, start, reader.index);
}

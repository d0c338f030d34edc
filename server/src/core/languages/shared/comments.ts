import type { Outline } from "../../model/outline";
import type { Reader } from "../../text/reader";

/** From the comment's mark to the end of its line, in a language where a lone CR ends no line. */
export function skipCommentToLineFeed(reader: Reader, outline: Outline): void {
  const start = reader.index;
  reader.skipToLineFeed();
  outline.addComment(start, reader.index);
}

/** From the comment's mark to the end of its line, in a language where a lone CR ends one. */
export function skipCommentToLineEnd(reader: Reader, outline: Outline): void {
  const start = reader.index;
  reader.skipToLineEnd();
  outline.addComment(start, reader.index);
}

/** A comment that does not nest. The cursor is on `open`. */
export function skipBlockComment(reader: Reader, outline: Outline, open: string = "/*", close: string = "*/"): void {
  const start = reader.index;
  reader.advance(open.length);
  if (reader.skipPast(close)) outline.addBlockComment(start, reader.index);
  else outline.addUnclosed(start);
}

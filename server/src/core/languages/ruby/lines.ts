// What Ruby reads by whole lines: =begin comments, the __END__ mark, and the comment that names the encoding.
import { END, EQUALS, isWhitespace, UNDERSCORE } from "../../text/characters";
import type { Reader } from "../../text/reader";
import type { Outline } from "../outline";
import { AFTER_END_MARK, DATA } from "./forms";

/** The second byte of a character in these encodings can be a backslash, a brace or a backtick. */
const DOUBLE_BYTE_ENCODING = /^(?:.*\n)?#.*coding\s*[:=]\s*(?:s(?:hift_)?jis|windows-31j|cp9(?:32|36|50)|big5|gb[k1])/i;

export function doubtDoubleByteText(reader: Reader, outline: Outline): void {
  if (!DOUBLE_BYTE_ENCODING.test(reader.text.slice(0, 256).replaceAll("\r", ""))) return;
  const first = reader.text.search(/[\x80-\uffff]/);
  if (first >= 0) outline.doubtFrom(first);
}

function takeWord(reader: Reader, word: string): boolean {
  const next = reader.peek(word.length);
  return (next === END || isWhitespace(next)) && reader.take(word);
}

function takeBlockComment(reader: Reader, outline: Outline): boolean {
  const start = reader.index;
  if (!takeWord(reader, "=begin")) return false;
  while (reader.skipPast("\n")) {
    if (!takeWord(reader, "=end")) continue;
    reader.skipToLineFeed();
    outline.addComment(start, reader.index);
    return true;
  }
  outline.doubtFrom(start);
  return true;
}

function takeEndMark(reader: Reader, outline: Outline): boolean {
  if (!takeWord(reader, "__END__")) return false;
  const markEnd = reader.index;
  reader.skipBlanks();
  if (!reader.atEnd && !reader.endingAt(reader.index).endsWith("\n")) return true;
  if (reader.index > markEnd) {
    outline.addLiteral(AFTER_END_MARK, markEnd, reader.index);
    return true;
  }
  outline.endsInValue = reader.takeEnding() !== "";
  outline.addLiteral(DATA, reader.index, reader.text.length);
  reader.index = reader.text.length;
  return true;
}

/** At the start of a line of code. Returns whether the cursor moved. */
export function takeLineMarks(reader: Reader, outline: Outline): boolean {
  const code = reader.peek();
  if (code === EQUALS) return takeBlockComment(reader, outline);
  return code === UNDERSCORE && takeEndMark(reader, outline);
}

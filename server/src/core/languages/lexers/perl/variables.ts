// Perl's names, which may hold or be a quote: `$main'v`, `$'`, `$"`, `$#list`, `*/`.

import { isWhitespace, isWordPart } from "../../../text/characters";
import type { Reader } from "../../../text/reader";

const SEPARATOR = /::|'(?=[A-Za-z_])/y;
const LAST_INDEX = /\$#(?=[\w:${+-])/y;
const DEREFERENCES = /\$+/y;
const NAME_START = /[ \t]*(?=[A-Za-z_\x80-\uffff]|::)|(?='[A-Za-z_])/y;
/** A parenthesis before a block ends a signature whose last parameter has no name. */
const SPECIAL_NAME = /\d+|\^[A-Z\]\\^_?[]|(?!\)[ \t\r\n]*\{)[^{]/y;

export function skipName(reader: Reader): void {
  do reader.skipWhile(isWordPart);
  while (reader.skipMatch(SEPARATOR));
}

/** From the sigil. A block in place of the name is left to be read as a subscript. */
export function skipVariable(reader: Reader): void {
  if (!reader.skipMatch(LAST_INDEX)) reader.advance();
  // With no name straight after them, the last two dollars are the process id.
  if (reader.skipMatch(DEREFERENCES) && !reader.matches(/\w|::/y)) return;
  if (reader.skipMatch(NAME_START)) skipName(reader);
  else if (!isWhitespace(reader.peek())) reader.skipMatch(SPECIAL_NAME);
}

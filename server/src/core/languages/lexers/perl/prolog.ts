// Prolog shares the extension .pl, and its quotes pair up differently: `0'a` is a character, and `%` starts a comment.

import type { Reader } from "../../../text/reader";

const OPENING_COMMENT = /[ \t\r\n]*(?:%[ %!\r\n]|\/\*)/y;
/** A directive, the head of a rule, or a fact. */
const CLAUSE =
  /(?<![^\n])(?::-[ \t]*[a-z]|[a-z]\w*(?:\([^\n]{0,200}\))?[ ]?(?::-|-->)|[a-z]\w*\([^\n]{0,200}\)\.[ \t\r]*\n)/;
const SIGN_OF_PERL = /\b(?:use strict|my [$@%(])|^#!.*perl/;

export function looksLikeProlog(reader: Reader): boolean {
  return !SIGN_OF_PERL.test(reader.text) && (reader.matches(OPENING_COMMENT) || CLAUSE.test(reader.text));
}

// Go: `raw strings`, "strings", 'runes', // and /* */ comments. Only raw strings span lines. The comment before
// `import "C"` is C source. Blanks in an example's `// Output:` mean nothing, since `go test` drops them.

import type { Language } from "../../model/language";
import type { LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import {
  BACKTICK,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  DOT,
  DOUBLE_QUOTE,
  isWhitespace,
  SINGLE_QUOTE,
  SLASH,
  STAR,
} from "../../text/characters";
import type { Reader } from "../../text/reader";
import { keepBlanksAfterBackslash } from "../shared/backslash";
import { skipBlockComment, skipCommentToLineFeed } from "../shared/comments";
import { matchesAt } from "../shared/match";
import { quote, skipQuoted } from "../shared/quotes";
import { escapeRawText, requoting } from "../shared/requote";
import { joinPieces } from "../shared/spelling";
import { wordBefore } from "../shared/words";

export const go: Language = {
  name: "Go",
  editorIds: ["go"],
  grammarScopes: ["source.go"],
  indentation: "prescribed",
  kind: "lexed",
  extensions: ["go"],
  comment: { open: "//" },
  literalMarks: ["`"],
  mayHoldFaultyTab,
  lookalikes: "",
  indentsWithTabs: true,
  lex,
};

const RAW_STRING: LiteralKind = {
  name: "a raw string",
  blanks: "kept",
  tabs: "multiline",
  endings: "same",
  spell: (run) => joinPieces(run, { close: "`", reopen: "`", operator: " + ", parenthesised: true }),
};

/** A tag must be one literal. The compiler deletes every CR from a raw string. */
const STRUCT_TAG: LiteralKind = {
  ...RAW_STRING,
  spell: requoting((text) => `"${escapeRawText(text).replaceAll("\r", "").replaceAll("\n", "\\n")}"`),
};

const UP_TO_MARK = /[^"'`/]*/y;
/** Also past line comments and whatever closes on its line. The bounds keep the engine's stack small. */
const UP_TO_NOTABLE =
  /(?:[^"'`/]+|\/\/[^\n]*|\/(?![/*])|"[^"\\\n]*(?:\\[^\r\n][^"\\\n]*){0,50}"|`[^`\r\n]*`|'(?:[^'\\\n]|\\[^\r\n])'){0,200}/y;
const STRING = quote('"', { escapes: true, rejects: "\n" });
const RUNE = quote("'", { escapes: true, rejects: "\n" });
const KEYWORD_BEFORE_VALUE = /^(?:return|case|range|if|switch|for)$/;
const IMPORT_OF_C = /\s*(?:import\s*(?:\(\s*)?)?"C"/y;

/** Whichever backticks open and close, a raw string lies between two neighbours. */
function mayHoldFaultyTab(text: string): boolean {
  let open = text.indexOf("`");
  for (let close = text.indexOf("`", open + 1); close >= 0; close = text.indexOf("`", open + 1)) {
    const between = text.slice(open, close);
    if (between.includes("\n") && /[^\t\n]\t/.test(between)) return true;
    open = close;
  }
  return false;
}

/** Only a tag follows a type. What a comment hides counts as one, since a tag's rewrite is right everywhere. */
function mayBeTag(reader: Reader, start: number): boolean {
  const end = reader.blanksBefore(start);
  const last = reader.codeAt(end - 1);
  if (last === CLOSE_PAREN || last === CLOSE_BRACKET || last === CLOSE_BRACE || last === SLASH) return true;
  const word = wordBefore(reader, end);
  return word < end && (reader.codeAt(word - 1) === DOT || !KEYWORD_BEFORE_VALUE.test(reader.text.slice(word, end)));
}

function lexRawString(reader: Reader, outline: Outline): void {
  const start = reader.index++;
  if (!reader.skipPast("`")) outline.doubtFrom(start);
  else if (reader.holdsLineBreak(start, reader.index)) {
    outline.addLiteral(
      mayBeTag(reader, start) ? STRUCT_TAG : RAW_STRING,
      start,
      reader.index,
      start + 1,
      reader.index - 1,
    );
  }
}

/** In C, blanks count after a backslash and in GNU's raw strings. */
function lexCgoPreamble(reader: Reader, outline: Outline, start: number, end: number): void {
  const preamble = reader.text.slice(start, end);
  const rawString = preamble.search(/\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/);
  if (rawString >= 0) outline.addDoubt(start + rawString, end);
  const resume = reader.index;
  for (const { index } of (rawString < 0 ? preamble : preamble.slice(0, rawString)).matchAll(/\\[ \t]/g)) {
    reader.index = start + index + 1;
    keepBlanksAfterBackslash(reader, outline);
  }
  reader.index = resume;
}

/** Moves past a run of comments with only whitespace between them. */
function lexComments(reader: Reader, outline: Outline): void {
  const start = reader.index;
  let end = start;
  for (let next = reader.peek(1); reader.peek() === SLASH && (next === SLASH || next === STAR); next = reader.peek(1)) {
    if (next === SLASH) skipCommentToLineFeed(reader, outline);
    else skipBlockComment(reader, outline);
    end = reader.index;
    while (isWhitespace(reader.peek())) reader.index++;
  }
  if (end === start) reader.index++;
  else if (reader.peek() === DOUBLE_QUOTE || reader.startsWith("import")) {
    if (matchesAt(IMPORT_OF_C, reader.text, end)) lexCgoPreamble(reader, outline, start, end);
  }
}

function lex(reader: Reader, outline: Outline): void {
  // Any comment may be C source for as long as an import of "C" may follow.
  let nextC = reader.text.indexOf('"C"');
  for (;;) {
    if (nextC >= 0 && nextC < reader.index) nextC = reader.text.indexOf('"C"', reader.index);
    reader.skipMatch(outline.isDetailed || nextC >= 0 ? UP_TO_MARK : UP_TO_NOTABLE);
    const start = reader.index;
    if (reader.atEnd) return;
    const code = reader.peek();
    if (code === SLASH) lexComments(reader, outline);
    else if (code === BACKTICK) lexRawString(reader, outline);
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
      if (skipQuoted(reader, code === DOUBLE_QUOTE ? STRING : RUNE) === "unclosed") outline.doubtFrom(start);
    }
  }
}

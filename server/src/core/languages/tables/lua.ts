// Lua: [[long strings]] of any level, "short" and 'short' strings that go on after `\` or `\z`, -- comments and
// --[[long comments]]. Every kind of line break reads as LF, and so does the pair LF CR.

import type { Language } from "../../model/language";
import type { BlankRun, LiteralKind, Rewrite } from "../../model/literal";
import type { Outline } from "../../model/outline";
import {
  BACKSLASH,
  BACKTICK,
  CR,
  characterSet,
  DOUBLE_QUOTE,
  END,
  EQUALS,
  HASH,
  isBlank,
  isLineBreak,
  isWhitespace,
  MINUS,
  OPEN_BRACKET,
  OPEN_PAREN,
  SINGLE_QUOTE,
  TAB,
} from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipCommentToLineEnd } from "../shared/comments";
import { quote, skipQuoted } from "../shared/quotes";
import { joinPieces, withEscapes } from "../shared/spelling";

export const lua: Language = {
  name: "Lua",
  editorIds: ["lua"],
  grammarScopes: ["source.lua"],
  indentation: "ignored",
  kind: "lexed",
  extensions: ["lua", "wlua", "rockspec", "nse"],
  fileNames: [".luacheckrc", ".luacov", ".busted"],
  interpreters: ["lua", "luajit", "texlua"],
  comment: { open: "--" },
  literalMarks: ["[[", "[=", "\\\n", "\\z"],
  loneCrEndsLine: true,
  lex,
};

const UNSPLIT_STRING: LiteralKind = { name: "a long string", blanks: "kept", tabs: "always", endings: "same" };
const LONG_STRING: LiteralKind = { ...UNSPLIT_STRING, spell: splitLongString };
/** Converting the endings around a lone CR makes or breaks a pair that Lua reads as one line break. */
const STRING_WITH_CR: LiteralKind = { ...UNSPLIT_STRING, name: "a string", endings: "kept" };
// Three digits, since Lua 5.1 has no `\x`.
const SHORT_STRING: LiteralKind = {
  ...UNSPLIT_STRING,
  name: "a continued string",
  spell: withEscapes("\\032", "error"),
};
const SKIPPED: LiteralKind = { name: "the blanks that \\z skips", blanks: "dropped", tabs: "silent", endings: "same" };

/** Each split nests the expression deeper, and Lua's parser stops at 200 levels. */
const MOST_SPLITS = 40;

const TOKEN_STARTS = characterSet("-[\"'`");
const DOUBLE_QUOTED = quote('"', { escapes: true, rejects: "\r\n" });
const SINGLE_QUOTED = quote("'", { escapes: true, rejects: "\r\n" });
const SHORT_OPENER = /\[={0,16}\[/y;

function splitLongString(run: BlankRun): Rewrite | undefined {
  const { reader, region, start, end } = run;
  reader.index = region.literal.start;
  const open = reader.takeMatch(SHORT_OPENER)?.[0];
  if (open === undefined) return undefined;
  const close = open.replaceAll("[", "]");
  if (reader.text.endsWith(close.slice(0, -1), start)) return undefined;
  // A long string drops the line break that it starts with.
  return joinPieces(run, { close, reopen: open + reader.endingAt(end), operator: " .. ", parenthesised: true });
}

/** Moves past an opening long bracket and returns the one that closes it. */
function takeLongBracket(reader: Reader): string | undefined {
  if (reader.peek() !== OPEN_BRACKET) return undefined;
  let width = 1;
  while (reader.peek(width) === EQUALS) width++;
  if (reader.peek(width) !== OPEN_BRACKET) return undefined;
  reader.advance(width + 1);
  return width === 1 ? "]]" : `]${"=".repeat(width - 1)}]`;
}

function skipComment(reader: Reader, outline: Outline): void {
  const start = reader.index;
  reader.advance(2);
  const close = takeLongBracket(reader);
  if (close === undefined) {
    reader.index = start;
    skipCommentToLineEnd(reader, outline);
  } else if (reader.skipPast(close)) outline.addComment(start, reader.index);
  else outline.doubtFrom(start);
}

function holdsLoneCr(reader: Reader, start: number, end: number): boolean {
  const text = reader.text.slice(start, end);
  return text.includes("\n") && /\r(?!\n)/.test(text);
}

function lexLongString(reader: Reader, outline: Outline, start: number, close: string): void {
  if (!reader.skipPast(close)) {
    outline.doubtFrom(start);
    return;
  }
  const end = reader.index;
  let spansLines = false;
  let splits = 0;
  for (let index = start; index < end; index++) {
    const code = reader.text.charCodeAt(index);
    if (code > CR) continue;
    spansLines ||= isLineBreak(code);
    const before = reader.codeAt(index - 1);
    if (code === TAB ? before !== TAB : isBlank(before)) splits++;
  }
  if (!spansLines) return;

  for (reader.skipWhile(isWhitespace); reader.startsWith("--"); reader.skipWhile(isWhitespace)) {
    skipComment(reader, outline);
  }
  // In parentheses, the string would be called by a next statement that starts with one.
  const canSplit = splits <= MOST_SPLITS && reader.peek() !== OPEN_PAREN;
  const kind = holdsLoneCr(reader, start, end) ? STRING_WITH_CR : canSplit ? LONG_STRING : UNSPLIT_STRING;
  outline.addLiteral(kind, start, end, start + close.length, end - close.length);
}

/** Reads again a short string that does not end on its line. */
function lexContinuedString(reader: Reader, outline: Outline, start: number): void {
  const mark = reader.codeAt(start);
  const { stops } = mark === DOUBLE_QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED;
  const literal = outline.open(SHORT_STRING, start);
  reader.index = start + 1;
  let textStart = reader.index;
  while (reader.skipToAny(stops) === BACKSLASH) {
    reader.advance();
    if (reader.take("z")) {
      const skipStart = reader.index;
      reader.skipWhile(isWhitespace);
      outline.addText(literal, textStart, skipStart);
      outline.addLiteral(SKIPPED, skipStart, reader.index);
      textStart = reader.index;
    } else if (reader.takeEnding() === "") reader.advance();
  }
  if (reader.peek() !== mark) {
    outline.doubtFrom(start);
    reader.index = reader.text.length;
    return;
  }
  outline.addText(literal, textStart, reader.index);
  reader.advance();
  literal.end = reader.index;
}

function lex(reader: Reader, outline: Outline): void {
  if (reader.peek() === HASH) {
    if (reader.text.includes("\n")) reader.skipToLineFeed();
    else reader.skipToLineEnd();
  }
  for (let code = reader.skipToAny(TOKEN_STARTS); code !== END; code = reader.skipToAny(TOKEN_STARTS)) {
    const start = reader.index;
    if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
      const end = skipQuoted(reader, code === DOUBLE_QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED);
      if (end !== "one-line") lexContinuedString(reader, outline, start);
    } else if (code === MINUS && reader.peek(1) === MINUS) {
      skipComment(reader, outline);
    } else if (code === BACKTICK) {
      // Some dialects quote with it.
      outline.doubtFrom(start);
      return;
    } else {
      const close = takeLongBracket(reader);
      if (close === undefined) reader.advance();
      else lexLongString(reader, outline, start, close);
    }
  }
}

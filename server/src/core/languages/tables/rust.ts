// Rust: "strings" with any prefix and their `\` continuations, raw strings with any number of hashes, 'characters'
// against 'lifetimes, // comments and nested /* */ comments. Every kind of string may span lines.

import type { Language } from "../../model/language";
import type { Literal, LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import {
  BACKSLASH,
  CR,
  characterSet,
  DELETE,
  DOUBLE_QUOTE,
  END,
  HASH,
  isBlank,
  isLineBreak,
  isWordPart,
  LF,
  SINGLE_QUOTE,
  SLASH,
  SPACE,
  STAR,
  TAB,
} from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipCommentToLineFeed } from "../shared/comments";
import { quote, skipQuoted } from "../shared/quotes";
import { escapeRawText, requoting } from "../shared/requote";
import { asSpaces, withEscapes } from "../shared/spelling";
import { wordBefore } from "../shared/words";
import { DocComments } from "./rust-doc";

export const rust: Language = {
  name: "Rust",
  editorIds: ["rust"],
  grammarScopes: ["source.rust"],
  indentation: "ignored",
  kind: "lexed",
  extensions: ["rs"],
  interpreters: ["rust-script"],
  comment: { open: "//" },
  literalMarks: ['"'],
  lookalikes: "",
  lex,
};

const STRING: LiteralKind = {
  name: "a multiline string",
  blanks: "kept",
  tabs: "multiline",
  endings: "same",
  spell: withEscapes("\\x20", "error"),
};

/** The whitespace that a continuation skips. An escape there would not be skipped. */
const SKIPPED: LiteralKind = { ...STRING, name: "a continued string", blanks: "dropped", spell: asSpaces };

/** `concat!` would keep the value too, but `format!` captures no variables through it. */
const RAW_STRING: LiteralKind = {
  ...STRING,
  name: "a raw string",
  spell: requoting(
    (text, opening) => `${opening.replace(/[r#]/g, "")}${escapeRawText(text).replace(/ (?=\r?\n)/g, "\\x20")}"`,
  ),
};

const STOPS = characterSet("\"'/");
const COMMENT_STOPS = characterSet("*/");
const STRING_QUOTE = quote('"', { escapes: true, rejects: "" });
const CHARACTER_QUOTE = quote("'", { escapes: true, rejects: "\n" });
const MOST_HASHES = 255;
const SHEBANG = /#!(?!\s*(?:\[|\/[/*]))[^\n]*/y;
/** A Cargo script's manifest, which is TOML. */
const FRONTMATTER = /\s*---/y;

function skipNestedComment(reader: Reader, outline: Outline): void {
  const start = reader.index;
  let depth = 0;
  do {
    if (reader.skipToAny(COMMENT_STOPS) === END) {
      outline.doubtFrom(start);
      return;
    }
    if (reader.take("/*")) depth++;
    else if (reader.take("*/")) depth--;
    else reader.index++;
  } while (depth > 0);
  outline.addComment(start, reader.index);
}

function skipCharacterOrLifetime(reader: Reader, outline: Outline): void {
  const start = reader.index;
  if (reader.peek(1) === BACKSLASH) {
    if (skipQuoted(reader, CHARACTER_QUOTE) !== "one-line") outline.doubtFrom(start);
    return;
  }
  let end = start + 2;
  while (reader.codeAt(end - 1) > DELETE && reader.codeAt(end) > DELETE) end++;
  const isCharacter = reader.codeAt(end) === SINGLE_QUOTE;
  if (!isCharacter && !isWordPart(reader.peek(1))) outline.doubtFrom(start);
  reader.index = isCharacter ? end + 1 : start + 1;
}

/** Records a string's text, from the cursor to `end`, apart from what its continuations skip. */
function addStringText(reader: Reader, outline: Outline, literal: Literal, end: number): void {
  const skipped = { ...literal, kind: SKIPPED };
  let start = reader.index;
  while (reader.index < end) {
    const isEscape = reader.peek() === BACKSLASH;
    const continues = isEscape && (reader.peek(1) === LF || (reader.peek(1) === CR && reader.peek(2) === LF));
    reader.index += isEscape ? 2 : 1;
    if (!continues) continue;
    const skipStart = reader.index - 1;
    let holdsMoreThanIndent = false;
    for (let code = reader.peek(); isBlank(code) || isLineBreak(code); code = reader.codeAt(++reader.index)) {
      holdsMoreThanIndent ||= code === TAB || (code !== SPACE && reader.peek(-1) === SPACE);
    }
    if (!holdsMoreThanIndent) continue;
    outline.addText(literal, start, skipStart);
    outline.addText(skipped, skipStart, reader.index);
    start = reader.index;
  }
  outline.addText(literal, start, end);
}

function lexEscapedString(reader: Reader, outline: Outline, start: number): void {
  const textStart = reader.index + 1;
  const ending = skipQuoted(reader, STRING_QUOTE);
  if (ending === "unclosed") outline.doubtFrom(start);
  if (ending !== "multiline") return;
  const end = reader.index;
  reader.index = textStart;
  addStringText(reader, outline, { kind: STRING, start, end }, end - 1);
  reader.index = end;
}

function lexRawString(reader: Reader, outline: Outline, start: number, hashes: number): void {
  const textStart = ++reader.index;
  if (hashes > MOST_HASHES || !reader.skipPast(`"${"#".repeat(hashes)}`)) outline.doubtFrom(start);
  else if (reader.holdsLineBreak(textStart, reader.index)) {
    outline.addLiteral(RAW_STRING, start, reader.index, textStart, reader.index - hashes - 1);
  }
}

function lexString(reader: Reader, outline: Outline): void {
  let hashesStart = reader.index;
  while (reader.codeAt(hashesStart - 1) === HASH) hashesStart--;
  const start = wordBefore(reader, hashesStart);
  const prefix = reader.text.slice(start, hashesStart);
  if (prefix === "r" || prefix === "br" || prefix === "cr") {
    lexRawString(reader, outline, start, reader.index - hashesStart);
  } else {
    lexEscapedString(reader, outline, start);
  }
}

function lex(reader: Reader, outline: Outline): void {
  reader.takeMatch(SHEBANG);
  if (reader.takeMatch(FRONTMATTER)) outline.doubtFrom(reader.index);
  const docs = new DocComments(reader, outline);
  for (let code = reader.skipToAny(STOPS); code !== END; code = reader.skipToAny(STOPS)) {
    const start = reader.index;
    if (code === DOUBLE_QUOTE) lexString(reader, outline);
    else if (code === SINGLE_QUOTE) skipCharacterOrLifetime(reader, outline);
    else if (reader.peek(1) === SLASH) skipCommentToLineFeed(reader, outline);
    else if (reader.peek(1) === STAR) skipNestedComment(reader, outline);
    else reader.index++;
    if (code === SLASH) docs.comment(start, reader.index);
  }
  docs.finish();
}

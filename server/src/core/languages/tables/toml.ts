// TOML: # comments, "basic" and 'literal' strings, and their """ and ''' forms, which alone span lines.

import type { Language } from "../../model/language";
import type { Literal, LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import { BACKSLASH, characterSet, DOUBLE_QUOTE, END, HASH, isWhitespace } from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipCommentToLineFeed } from "../shared/comments";
import { suggestSpaces } from "../shared/dropped-tabs";
import { quote, skipQuoted } from "../shared/quotes";
import { requoting } from "../shared/requote";
import { withEscapes } from "../shared/spelling";

export const toml: Language = {
  name: "TOML",
  editorIds: ["toml"],
  grammarScopes: ["source.toml"],
  indentation: "ignored",
  kind: "lexed",
  extensions: ["toml"],
  fileNames: ["cargo.lock", "pipfile", "poetry.lock", "uv.lock", "pdm.lock", "cargo.toml.orig"],
  comment: { open: "#" },
  literalMarks: ['""', "''"],
  lex,
};

// The specification lets a parser keep CRLF in a value, and smol-toml does.
const BASIC: LiteralKind = {
  name: "a multiline string",
  blanks: "kept",
  tabs: "multiline",
  endings: "kept",
  spell: withEscapes("\\u0020", "error"),
};
const SKIPPED: LiteralKind = { ...BASIC, blanks: "dropped", endings: "same", spell: suggestSpaces };
const LITERAL: LiteralKind = { ...BASIC, name: "a multiline literal string", spell: requoting(asBasicString) };

const STOPS = characterSet("#\"'");
const BASIC_QUOTE = quote('"', { escapes: true, rejects: "\n" });
const LITERAL_QUOTE = quote("'", { escapes: false, rejects: "\n" });
const LONG_BASIC_QUOTE = quote('"""', { escapes: true, rejects: "" });
const LONG_LITERAL_QUOTE = quote("'''", { escapes: false, rejects: "" });
const BASIC_STOPS = characterSet('\\"');

/** A `'''` string has no escapes, so the whole of it becomes a `"""` one. */
function asBasicString(text: string, opening: string): string {
  const body = text
    .replace(/\\|"(?="|$)/g, "\\$&")
    .replaceAll("\t", "\\t")
    .replace(/ (?=\r?\n)/g, "\\u0020");
  return `"""${opening.slice(3)}${body}"""`;
}

/** A backslash at the end of a line drops all whitespace up to the next text. */
function addBasicText(reader: Reader, outline: Outline, literal: Literal): void {
  const textEnd = literal.end - 3;
  let skipped: Literal | undefined;
  let from = reader.index;
  while (reader.skipToAny(BASIC_STOPS) !== END && reader.index < textEnd) {
    const afterMark = ++reader.index;
    if (reader.peek(-1) !== BACKSLASH) continue;
    reader.skipBlanks();
    if (reader.takeEnding() === "") {
      reader.index = Math.max(reader.index, afterMark + 1);
      continue;
    }
    reader.skipWhile(isWhitespace);
    skipped ??= { ...literal, kind: SKIPPED };
    outline.addText(literal, from, afterMark - 1);
    outline.addText(skipped, afterMark, reader.index);
    from = reader.index;
  }
  outline.addText(literal, from, textEnd);
}

function lexString(reader: Reader, outline: Outline, mark: number): void {
  const start = reader.index;
  const isBasic = mark === DOUBLE_QUOTE;
  const isLong = reader.peek(1) === mark && reader.peek(2) === mark;
  const short = isBasic ? BASIC_QUOTE : LITERAL_QUOTE;
  const ending = skipQuoted(reader, isLong ? (isBasic ? LONG_BASIC_QUOTE : LONG_LITERAL_QUOTE) : short);
  if (ending === "unclosed" || (ending === "multiline" && !isLong)) outline.doubtFrom(start);
  if (!isLong) return;
  // The value may end in one or two quotes of its own.
  for (let extra = 0; extra < 2 && reader.peek() === mark; extra++) reader.index++;
  if (ending !== "multiline") return;

  const literal = { kind: isBasic ? BASIC : LITERAL, start, end: reader.index };
  reader.index = start + 3;
  // A line break right after the opening quotes is no part of the value.
  reader.takeEnding();
  if (isBasic) addBasicText(reader, outline, literal);
  else outline.addText(literal, reader.index, literal.end - 3);
  reader.index = literal.end;
}

function lex(reader: Reader, outline: Outline): void {
  for (let code = reader.skipToAny(STOPS); code !== END; code = reader.skipToAny(STOPS)) {
    if (code === HASH) skipCommentToLineFeed(reader, outline);
    else lexString(reader, outline, code);
  }
}

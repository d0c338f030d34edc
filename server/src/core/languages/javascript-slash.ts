// Whether a slash divides or opens a regular expression.
import {
  BACKSLASH,
  CLOSE_BRACKET,
  characterSet,
  END,
  isBlank,
  isLineBreak,
  isWhitespace,
  OPEN_BRACKET,
  SLASH,
} from "../text/characters";
import type { Reader } from "../text/reader";
import type { Context } from "./javascript-context";
import { skipName } from "./javascript-tokens";
import type { Outline } from "./outline";
import { wordBefore } from "./shared/words";

const REGEX_STOPS = characterSet("/[]\\\r\n");
const SLASH_OR_BREAK = characterSet("/\r\n");
const REGEX_METHOD = /[dgimsuvy]{0,8}\s*\.(?:test|exec)\(/y;

/** Moves from the opening slash past the closing one. Without one, it stops at the line's end and returns false. */
function skipRegex(reader: Reader): boolean {
  let isInClass = false;
  reader.index++;
  for (let code = reader.skipToAny(REGEX_STOPS); code !== END; code = reader.skipToAny(REGEX_STOPS)) {
    if (isLineBreak(code)) break;
    reader.index++;
    if (code === SLASH && !isInClass) return true;
    if (code === BACKSLASH && !isLineBreak(reader.peek())) reader.advance();
    if (code === OPEN_BRACKET || code === CLOSE_BRACKET) isInClass = code === OPEN_BRACKET;
  }
  return false;
}

/**
 * A statement without a semicolon may end in what looks like a value: `let x`, a type, an import's path. A regular
 * expression can only usefully start the next one by having a method called.
 */
function startsStatement(reader: Reader): boolean {
  const start = reader.index;
  const isCalled = !isBlank(reader.peek(1)) && skipRegex(reader) && reader.takeMatch(REGEX_METHOD) !== undefined;
  reader.index = start;
  return isCalled;
}

/** Whether a spaced slash follows a token that can be read two ways: `await` and `yield` as names, or `<T>`. */
function mayDivideAfterAll(reader: Reader, { after }: Context): boolean {
  if (!isWhitespace(reader.peek(1))) return false;
  const end = reader.blanksBefore(reader.index);
  return after === "greater" || /^(?:await|yield)$/.test(reader.text.slice(wordBefore(reader, end), end));
}

function divides(reader: Reader, outline: Outline, context: Context): boolean {
  if (context.after === "operand") return !(context.startsLine && startsStatement(reader));
  if (!mayDivideAfterAll(reader, context)) return false;
  // With no other slash on the line, it can only divide.
  const start = reader.index++;
  if (reader.skipToAny(SLASH_OR_BREAK) === SLASH) outline.doubtFrom(context.doubtStart(start));
  reader.index = start;
  return true;
}

export function lexSlash(reader: Reader, outline: Outline, context: Context): void {
  const start = reader.index;
  if (divides(reader, outline, context)) {
    reader.index++;
    context.after = "operator";
  } else {
    if (!skipRegex(reader)) outline.doubtFrom(context.doubtStart(start));
    skipName(reader);
    context.after = "operand";
  }
}

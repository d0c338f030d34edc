// Whether a line that is too long could be broken so that it fits.
import { COMMA, isBlank } from "../../text/characters";
import type { Span } from "../../text/source";
import type { CheckedFile } from "../checked-file";

/** A line without its indent and its trailing blanks. */
export interface LongLine extends Span {
  readonly lineStart: number;
  /** The index of the first character past the limit. */
  readonly overflow: number;
}

/** Tools read these from one line: a `#!`, an import of one name, and a comment that instructs a linter. */
const ONE_LINER =
  /^#!|^(?:import|package|using|use|#include|#import)\b[^,{]*$|\b(?:noqa|nolint|NOLINT|eslint-|pylint:|rubocop:|type: ignore|@ts-|(?:biome|prettier|hemline)-ignore)/;
/** A row of a table, or a ruler. */
const DRAWING = /^\W{0,8}\|.*\|$|[-=*#~_]{20}/;

function wordAround({ reader }: CheckedFile, line: LongLine): Span {
  let start = line.overflow;
  let end = start;
  while (start > line.start && !isBlank(reader.codeAt(start - 1))) start--;
  while (end < line.end && !isBlank(reader.codeAt(end))) end++;
  return { start, end };
}

/** The literal, the URL or the word too long for any line that the limit falls in, if it falls in one. */
function unbreakableAt(file: CheckedFile, line: LongLine): Span | undefined {
  const { places, reader } = file;
  const word = wordAround(file, line);
  // The limit may also fall in the quote and the brackets that end a literal.
  let last = line.overflow;
  while (last > word.start && /\W/.test(reader.text[last] as string) && !places.literalAt(last)) last--;
  const literal = places.literalAt(last) ?? places.literalAt(last - 1);
  if (literal) return { start: Math.max(line.start, literal.start), end: Math.min(line.end, literal.end) };
  const isTooLong = word.end - word.start > line.overflow - line.start && places.at(word.start) !== "code";
  return isTooLong || reader.text.slice(word.start, word.end).includes("://") ? word : undefined;
}

/** Whether a blank or a comma, outside literals, has a word on either side. */
function hasBreak({ reader, places }: CheckedFile, line: LongLine, content: string): boolean {
  const firstWord = line.start + content.search(/[\w\x80-\uffff]|$/);
  let end = line.end;
  while (end > firstWord && /[ -/:-@[-^{-~]/.test(reader.text[end - 1] as string)) end--;
  for (let index = firstWord; index < end; index++) {
    const code = reader.codeAt(index);
    if ((isBlank(code) || code === COMMA) && !places.literalAt(index)) return true;
  }
  return false;
}

export function couldBeBroken(file: CheckedFile, line: LongLine): boolean {
  const { reader, language } = file;
  const content = reader.text.slice(line.start, line.end);
  if (ONE_LINER.test(content) || DRAWING.test(content)) return false;
  // Without a lexer, any quote may open a literal.
  if (language.kind !== "lexed" && language.indentation !== "prescribed" && /["'`]/.test(content)) return false;
  if (file.places.indentationAt(line.lineStart) === "value") return false;
  const fixed = unbreakableAt(file, line);
  const room = line.overflow - line.start;
  if (fixed && content.length - (fixed.end - fixed.start) <= room) return false;
  return hasBreak(file, line, content);
}

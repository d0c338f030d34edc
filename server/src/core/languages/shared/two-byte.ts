// In Shift JIS, GBK and Big5, the second byte of a character can look like a backslash or another mark. Nothing tells
// which encoding a file has, nor which one its compiler will assume, so all readings must agree before a fix is safe.

import type { Region } from "../../model/literal";
import { byPosition } from "../../text/edits";
import { firstOverlap, type Source, type Span } from "../../text/source";
import { sequenceLength } from "../../text/utf8";

/** The second bytes that can open, close or escape a literal. */
const LOOKALIKES = "\\`[]{}|";
const NON_ASCII = /[\x80-\xff]/g;

/** Shift JIS has characters of one byte between its two ranges of first bytes. GBK and Big5 have none. */
const FIRST_BYTE_TESTS: readonly ((code: number) => boolean)[] = [
  (code: number): boolean => (code >= 0x81 && code <= 0x9f) || code >= 0xe0,
  (code: number): boolean => code >= 0x81,
];

function isUtf8(text: string): boolean {
  for (NON_ASCII.lastIndex = 0; NON_ASCII.test(text); ) {
    let index = NON_ASCII.lastIndex - 1;
    while (text.charCodeAt(index) >= 0x80) {
      const length = sequenceLength(text, index);
      if (length === 0) return false;
      index += length;
    }
    NON_ASCII.lastIndex = index;
  }
  return true;
}

function followsHighByte(text: string, mark: string): boolean {
  for (let index = text.indexOf(mark, 1); index >= 0; index = text.indexOf(mark, index + 1)) {
    if (text.charCodeAt(index - 1) > 0x80) return true;
  }
  return false;
}

function hideLookalikes(text: string, lookalikes: string, isFirstByte: (code: number) => boolean): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let index = 0; index + 1 < text.length; index++) {
    if (!isFirstByte(text.charCodeAt(index))) continue;
    if (!lookalikes.includes(text.charAt(++index))) continue;
    pieces.push(text.slice(copied, index));
    copied = index + 1;
  }
  pieces.push(text.slice(copied));
  return pieces.join("\xff");
}

/** The text as each two-byte encoding shows it to a lexer, where that differs. All indexes stay as they are. */
export function twoByteReadings(source: Source, lookalikes: string = LOOKALIKES): string[] {
  const { text } = source;
  if (source.unit !== "byte" || source.isUtf8) return [];
  if (![...lookalikes].some((mark) => followsHighByte(text, mark)) || isUtf8(text)) return [];
  const readings = new Set(FIRST_BYTE_TESTS.map((isFirstByte) => hideLookalikes(text, lookalikes, isFirstByte)));
  readings.delete(text);
  return [...readings];
}

export interface Reading {
  readonly text: string;
  readonly regions: readonly Region[];
}

function agreesOn(region: Region, own: Reading, other: Reading): boolean {
  const { start, end, literal } = region;
  const twin = firstOverlap(other.regions, start, end);
  if (twin?.start !== start || twin.end !== end) return false;
  const { kind } = twin.literal;
  if (kind.name !== literal.kind.name || kind.blanks !== literal.kind.blanks) return false;
  // How a blank is spelled depends on the backslashes before it.
  return !kind.spell || own.text.slice(start, end) === other.text.slice(start, end);
}

/** Parts the regions that all readings have from the stretches on which they differ. */
export function compareReadings(readings: readonly Reading[]): { agreed: Region[]; disputed: Span[] } {
  const agreed: Region[] = [];
  const differing: Span[] = [];
  for (const own of readings) {
    for (const region of own.regions) {
      if (!readings.every((other) => other === own || agreesOn(region, own, other))) differing.push(region);
      else if (own === readings[0]) agreed.push(region);
    }
  }
  const disputed: { start: number; end: number }[] = [];
  for (const { start, end } of differing.sort(byPosition)) {
    const last = disputed.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else disputed.push({ start, end });
  }
  return { agreed, disputed };
}

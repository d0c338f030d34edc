// Reads the text that a run of tags or of variation selectors spells.
import { CANCEL_TAG, FIRST_TAG, familyOf } from "./characters";

const BLACK_FLAG = 0x1f3f4;
/** England, Scotland and Wales: the only tag sequences that Unicode recommends. */
const FLAGS = ["gbeng", "gbsct", "gbwls"];
export const FLAG_LENGTH = 6;

const FIRST_SELECTOR = 0xfe00;
const SEVENTEENTH_SELECTOR = 0xe0100;

/** Whether these characters, after `base`, are all of one flag and nothing more. */
export function isFlag(base: number, codePoints: readonly number[]): boolean {
  if (base !== BLACK_FLAG || codePoints.at(-1) !== CANCEL_TAG) return false;
  const letters = codePoints.slice(0, -1).map((codePoint) => Math.max(0, codePoint - FIRST_TAG));
  return FLAGS.includes(String.fromCharCode(...letters));
}

/** A tag mirrors an ASCII character, and each of the 256 selectors stands for a byte. */
function bytesOf(codePoint: number): number[] {
  const family = familyOf(codePoint);
  if (family === "tag") return codePoint === CANCEL_TAG ? [] : [codePoint - FIRST_TAG];
  if (family !== "selector" || codePoint < FIRST_SELECTOR) return [];
  return [codePoint < SEVENTEENTH_SELECTOR ? codePoint - FIRST_SELECTOR : codePoint - SEVENTEENTH_SELECTOR + 16];
}

/** All but printable ASCII, and what could end the quotation or start a link, a tag or a code span in a report. */
const NOT_INERT = /[^ -~]|["\\[<`]/g;

/** As ASCII that does nothing wherever it is shown. It is empty if none of it can be read. */
export function hiddenText(codePoints: readonly number[]): string {
  const text = String.fromCharCode(...codePoints.flatMap(bytesOf));
  if (!/[!-~]/.test(text)) return "";
  return text.replace(NOT_INERT, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

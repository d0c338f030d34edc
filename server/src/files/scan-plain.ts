import { DELETE, isBlank, LF, SPACE, TAB } from "../core/text/characters";

/** The bits of a survey. */
export const BLANK_BEFORE_LF = 1;
export const HAS_TAB = 2;
/** A byte below a space, other than tab and LF. CR and NUL are among them. */
export const HAS_CONTROL = 4;
/** DEL, or a byte outside ASCII. */
export const HAS_HIGH_BYTE = 8;
/** A tab after a byte other than a tab or an LF. With none, all tabs only indent. */
export const HAS_INNER_TAB = 16;

/** Searches the first `length` bytes of a buffer that it owns, so that a file is read once and never copied. */
export interface Scanner {
  /** The buffer, with room for `length` bytes. What it held is kept. */
  reserve(length: number): Buffer;
  survey(length: number): number;
  /** The index of the first byte `first` that has `second` after it, or -1. */
  findPair(length: number, first: number, second: number): number;
  /** The index of the first LF that follows a space or a tab at `from` or later, or -1. */
  findLfAfterBlank(length: number, from: number): number;
}

/** The twin of the SIMD kernel, for a Node that cannot run it. */
export function plainScanner(): Scanner {
  let buffer = Buffer.alloc(0);
  return {
    reserve(length: number): Buffer {
      if (length > buffer.length) buffer = Buffer.concat([buffer], length);
      return buffer;
    },
    survey(length: number): number {
      let found = 0;
      for (let index = 0; index < length; index++) {
        const byte = buffer[index] as number;
        const before = buffer[index - 1] ?? LF;
        if (byte === LF) found |= isBlank(before) ? BLANK_BEFORE_LF : 0;
        else if (byte === TAB) found |= before === TAB || before === LF ? HAS_TAB : HAS_TAB | HAS_INNER_TAB;
        else if (byte < SPACE) found |= HAS_CONTROL;
        else if (byte >= DELETE) found |= HAS_HIGH_BYTE;
      }
      return found;
    },
    findPair(length: number, first: number, second: number): number {
      return buffer.subarray(0, length).indexOf(Buffer.of(first, second));
    },
    findLfAfterBlank(length: number, from: number): number {
      for (let index = from + 1; index < length; index++) {
        if (buffer[index] === LF && isBlank(buffer[index - 1] as number)) return index;
      }
      return -1;
    },
  };
}

// The fast path: most files can be passed on their bytes alone, with no decoding, lexing or settings.
import type { FileSettings } from "../config/file-settings";
import { detectLanguage, HEAD_LENGTH, languageByName } from "../core/languages/detect";
import type { Language } from "../core/languages/language";
import { CR, isBlank, LF } from "../core/text/characters";
import { readInto } from "../files/read";
import { BLANK_BEFORE_LF, HAS_CONTROL, HAS_INNER_TAB, HAS_NON_ASCII, HAS_TAB, type Scanner } from "../files/scan-plain";
import { isBinary, StoredFile } from "./stored-file";
import type { SkipReason } from "./walk";

function holds(scanner: Scanner, length: number, mark: string): boolean {
  if (mark.length === 1) return scanner.reserve(length).subarray(0, length).includes(mark.charCodeAt(0));
  return scanner.findPair(length, mark.charCodeAt(0), mark.charCodeAt(1)) >= 0;
}

function languageOf(settings: FileSettings, buffer: Buffer, length: number): Language {
  const path = settings.pathInProject;
  return languageByName(path) ?? detectLanguage(path, buffer.toString("latin1", 0, Math.min(length, HEAD_LENGTH)));
}

/** True only for a text file in which no rule can find anything. The file is the scanner's first `length` bytes. */
export function isPlainlyClean(scanner: Scanner, length: number, settings: FileSettings): boolean {
  if (length === 0) return true;
  const buffer = scanner.reserve(length);
  const found = scanner.survey(length);
  // No UTF-8 file starts with FE or FF, and every UTF-16 BOM does.
  if (found & BLANK_BEFORE_LF || (buffer[0] as number) >= 0xfe) return false;
  if (found & HAS_CONTROL) {
    const bytes = buffer.subarray(0, length);
    if (bytes.includes(CR) || bytes.includes(0)) return false;
  }
  const last = buffer[length - 1] as number;
  if (isBlank(last)) return false;
  if (last !== LF && settings.layers.mayWantFinalNewline && settings.policy.needsFinalNewline) return false;
  if (settings.layers.mayWantOtherEnding && (settings.lineEnding?.value ?? "\n") !== "\n") return false;

  if (!(found & (HAS_TAB | HAS_CONTROL | HAS_NON_ASCII))) return true;
  const language = languageOf(settings, buffer, length);
  if (language.rejectsControls) return false;
  if (!(found & HAS_TAB) || language.kind !== "lexed") return true;
  if (language.indentsWithTabs && !(found & HAS_INNER_TAB)) return true;
  if (language.literalMarks?.every((mark) => !holds(scanner, length, mark))) return true;
  return language.mayHoldFaultyTab?.(buffer.toString("latin1", 0, length)) === false;
}

/** What the rules would find line by line. A file with a CR is left to them, as is one that may be binary. */
export function trailingRunEndsOf(scanner: Scanner, bytes: Buffer): number[] | undefined {
  if (bytes.includes(CR) || bytes.includes(0)) return undefined;
  const { length } = bytes;
  const ends: number[] = [];
  for (let end = scanner.findLfAfterBlank(length, 0); end >= 0; end = scanner.findLfAfterBlank(length, end))
    ends.push(end);
  if (isBlank(bytes[length - 1] ?? LF)) ends.push(length);
  return ends;
}

/** Reads a file that the walk found, and returns it only if it needs the full check. */
export function triage(
  scanner: Scanner,
  settings: FileSettings,
  path: string = settings.path,
): StoredFile | SkipReason | "clean" {
  const skip = settings.attributeSkip;
  if (skip) return skip.value;
  const length = readInto(path, scanner.reserve, (head) => isBinary(head, settings));
  if (typeof length === "string") return length;
  if (isPlainlyClean(scanner, length, settings)) return "clean";
  const bytes = scanner.reserve(length).subarray(0, length);
  return StoredFile.from(bytes, settings, trailingRunEndsOf(scanner, bytes)) ?? "binary";
}

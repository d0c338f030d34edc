// The fast path: most files can be passed on their bytes alone, with no decoding, lexing or settings.
import type { FileSettings } from "../config/file-settings";
import { detectLanguage } from "../core/languages/detect";
import { HEAD_LENGTH } from "../core/languages/shebang";
import type { Language } from "../core/model/language";
import { CR, isBlank, LF } from "../core/text/characters";
import { readInto } from "../files/read";
import { BLANK_BEFORE_LF, HAS_CONTROL, HAS_HIGH_BYTE, HAS_INNER_TAB, HAS_TAB, type Scanner } from "../files/scan-plain";
import { isBinary, StoredFile } from "./stored-file";
import type { SkipReason } from "./walk";

function holds(scanner: Scanner, length: number, mark: string): boolean {
  if (mark.length === 1) return scanner.reserve(length).subarray(0, length).includes(mark.charCodeAt(0));
  return scanner.findPair(length, mark.charCodeAt(0), mark.charCodeAt(1)) >= 0;
}

function languageOf(settings: FileSettings, buffer: Buffer, length: number): Language {
  const head = buffer.toString("latin1", 0, Math.min(length, HEAD_LENGTH));
  return detectLanguage(settings.pathInProject, head, settings.policy);
}

/** Whether the bytes are text with no CR, and not UTF-16. `found` is their survey. */
function isLfText(buffer: Buffer, length: number, found: number): boolean {
  // No UTF-8 file starts with FE or FF, and every UTF-16 BOM does.
  if (length > 0 && (buffer[0] as number) >= 0xfe) return false;
  if (!(found & HAS_CONTROL)) return true;
  const bytes = buffer.subarray(0, length);
  return !bytes.includes(CR) && !bytes.includes(0);
}

/** True only where no rule can find anything in such a text. */
function isPlainlyClean(scanner: Scanner, length: number, found: number, settings: FileSettings): boolean {
  if (length === 0) return true;
  const buffer = scanner.reserve(length);
  const last = buffer[length - 1] as number;
  if (found & BLANK_BEFORE_LF || isBlank(last)) return false;
  if (last !== LF && settings.layers.mayWantFinalNewline && settings.policy.needsFinalNewline) return false;
  if (settings.layers.mayWantOtherEnding && (settings.lineEnding?.value ?? "\n") !== "\n") return false;

  if (!(found & (HAS_TAB | HAS_CONTROL | HAS_HIGH_BYTE))) return true;
  const language = languageOf(settings, buffer, length);
  if (language.rejectedBy) return false;
  if (!(found & HAS_TAB) || language.kind !== "lexed") return true;
  if (language.indentsWithTabs && !(found & HAS_INNER_TAB)) return true;
  if (language.literalMarks?.every((mark) => !holds(scanner, length, mark))) return true;
  return language.mayHoldFaultyTab?.(buffer.toString("latin1", 0, length)) === false;
}

/** Returns the file that is the scanner's first `length` bytes only if it needs the full check. */
export function triageBytes(scanner: Scanner, length: number, settings: FileSettings): StoredFile | "binary" | "clean" {
  const buffer = scanner.reserve(length);
  const found = scanner.survey(length);
  const isUsual = isLfText(buffer, length, found);
  if (isUsual && isPlainlyClean(scanner, length, found, settings)) return "clean";
  return StoredFile.from(buffer.subarray(0, length), settings) ?? "binary";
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
  return typeof length === "string" ? length : triageBytes(scanner, length, settings);
}

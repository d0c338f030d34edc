// What the rules about line endings share: the counts, the expected ending, and whether converting is safe.
import { shebangOf } from "../languages/shebang";
import type { Doubt } from "../model/doubt";
import { type Fix, unsafeFix } from "../model/finding";
import type { NeededEnding } from "../model/language";
import type { LiteralKind } from "../model/literal";
import type { EndingSetting } from "../model/policy";
import { CR } from "../text/characters";
import type { Edit } from "../text/edits";
import type { Ending, Reader } from "../text/reader";
import type { Span } from "../text/source";
import type { CheckedFile } from "./checked-file";

export const ENDING_NAMES: Readonly<Record<Ending, string>> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };

export interface Endings {
  /** The counts leave out endings that are silent data, as in a quoted CSV field. */
  readonly lf: number;
  readonly crlf: number;
  /** The ending that most lines have, LF on a tie. It is CR only where the file has no other. */
  readonly majority: Ending;
  readonly expected: Ending;
  /** The setting, `#!` line or kind of file that asks for `expected`, if one does. */
  readonly origin?: string;
  /** The ending for a line that a fix adds, chosen so that a uniform file stays uniform. */
  readonly own: Ending;
}

/** Visits the endings that start in the span, in order. A lone CR counts only in a file with no LF. */
export function forEachEnding(reader: Reader, span: Span, visit: (index: number, ending: Ending) => void): void {
  const { text } = reader;
  // Looking ahead first spares each short span a search through a long first line.
  const mark = text.includes("\n", span.start) || text.includes("\n") ? "\n" : "\r";
  for (let found = text.indexOf(mark, span.start); found >= 0; found = text.indexOf(mark, found + 1)) {
    const isCrlf = mark === "\n" && text.charCodeAt(found - 1) === CR;
    const index = isCrlf ? found - 1 : found;
    if (index >= span.end) return;
    visit(index, isCrlf ? "\r\n" : mark);
  }
}

export function wholeText({ reader }: CheckedFile): Span {
  return { start: 0, end: reader.text.length };
}

export function isSilentEnding(file: CheckedFile, index: number, ending: Ending): boolean {
  return file.regionOver(index, index + ending.length)?.literal.kind.endings === "silent";
}

function countOf(text: string, mark: string): number {
  let count = 0;
  for (let index = text.indexOf(mark); index >= 0; index = text.indexOf(mark, index + 1)) count++;
  return count;
}

export function holdsEndingsThatAre({ outline }: CheckedFile, ...meanings: LiteralKind["endings"][]): boolean {
  return outline.regions.some(({ literal }) => meanings.includes(literal.kind.endings));
}

function countEndings(file: CheckedFile): { lf: number; crlf: number; cr: number } {
  const { reader } = file;
  let crlf = countOf(reader.text, "\r\n");
  let lf = countOf(reader.text, "\n") - crlf;
  const cr = lf + crlf > 0 ? 0 : countOf(reader.text, "\r");
  // Only a mixed file is worth lexing for this.
  if (lf > 0 && crlf > 0 && holdsEndingsThatAre(file, "silent")) {
    forEachEnding(reader, wholeText(file), (index, ending) => {
      if (!isSilentEnding(file, index, ending)) return;
      if (ending === "\n") lf--;
      else crlf--;
    });
  }
  return { lf, crlf, cr };
}

const SCRIPT_NEEDS_LF: NeededEnding = {
  ending: "\n",
  otherwise: "Unix cannot find the interpreter of a #! line that ends in a CR",
  isReported: true,
};

/** The ending that the file's own tools depend on, whatever a setting says. */
export function neededEnding({ reader, language }: CheckedFile): NeededEnding | undefined {
  if (shebangOf(reader.text)) return SCRIPT_NEEDS_LF;
  const needed = language.needsEnding;
  return needed?.when?.test(reader.text) === false ? undefined : needed;
}

/** `has` is the ending of a file that has only one. */
function askedFor(file: CheckedFile, has: Ending | undefined): EndingSetting | undefined {
  const setting = file.policy.lineEnding;
  const needed = neededEnding(file);
  if (!needed) return setting;
  const need = { ending: needed.ending, origin: needed === SCRIPT_NEEDS_LF ? "the #! line" : "this kind of file" };
  if (!setting) return needed.isReported || has === undefined ? need : undefined;
  // `[*] end_of_line = lf` was not written with batch files in mind. A file that follows it is not reported either.
  const yields = setting.ending !== needed.ending && has !== setting.ending && setting.isBlanket?.();
  return yields ? need : setting;
}

export function surveyEndings(file: CheckedFile): Endings {
  const { lf, crlf, cr } = countEndings(file);
  const majority = cr > 0 ? "\r" : crlf > lf ? "\r\n" : "\n";
  const isUniform = lf + crlf + cr > 0 && (lf === 0 || crlf === 0);
  let setting = lf + crlf + cr === 0 ? file.policy.lineEnding : askedFor(file, isUniform ? majority : undefined);
  if (setting && setting.ending !== "\r\n" && majority === "\r\n" && file.policy.gitMadeCrlf()) setting = undefined;
  if (setting?.ending === "\r\n" && majority === "\n" && file.policy.gitMadeLf()) setting = undefined;
  const expected = setting?.ending ?? majority;
  // Among other endings a lone CR is content, and to many compilers it is no line break at all.
  const canAdd = expected !== "\r" || (lf + crlf === 0 && file.language.loneCrEndsLine === true);
  return { lf, crlf, majority, expected, origin: setting?.origin, own: isUniform || !canAdd ? majority : expected };
}

const SET_THE_ENDING = 'Give such files their own ending with "lineEnding" in "overrides", or use --unsafe.';

/**
 * Why giving every line the ending `target` could change the file's meaning, or nothing if it cannot.
 * One ending in a value makes the whole conversion unsafe: converting the rest alone could part a here-doc from its end.
 */
export function conversionDoubt(file: CheckedFile, target: Ending): Doubt | undefined {
  const { reader, language, policy, endings, kept } = file;
  if (kept) return { reason: kept.why };
  if (policy.endingsAreData) return { reason: "Git treats this file as -text" };
  const needed = neededEnding(file);
  const isUniform = endings.lf === 0 || endings.crlf === 0;
  if (needed && target !== needed.ending) return { reason: needed.otherwise, advice: SET_THE_ENDING };
  if (needed?.mixMayBeMeant && !isUniform) return { reason: "a CR on only some lines may be part of their values" };
  if (language.kind !== "plain" && (target === "\r" || endings.majority === "\r") && !language.loneCrEndsLine) {
    return { reason: "a lone CR may not end a line here" };
  }
  // Such a script cannot start at all, so no value of it is in use. A shell file with no #! line may well run.
  const mendsBrokenScript = isUniform && needed === SCRIPT_NEEDS_LF;
  if (!reader.text.includes("\r\r\n") && !holdsEndingsThatAre(file, "kept", "silent")) return undefined;
  let doubt: Doubt | undefined;
  forEachEnding(reader, wholeText(file), (index, ending) => {
    if (ending === target || doubt !== undefined) return;
    if (ending === "\r\n" && reader.codeAt(index - 1) === CR) doubt = { reason: "a stray CR would join the ending" };
    const kind = file.regionOver(index, index + ending.length)?.literal.kind;
    // A mixed file keeps its silent endings, since the conversion passes over them.
    if (!mendsBrokenScript && (kind?.endings === "kept" || (kind?.endings === "silent" && isUniform))) {
      doubt = kind.doubt ?? { reason: "an ending may be part of a value" };
    }
  });
  return doubt;
}

export function conversionRisk(file: CheckedFile, target: Ending): string | undefined {
  return conversionDoubt(file, target)?.reason;
}

export function conversionFix(title: string, risk: string | undefined, edits: readonly Edit[]): Fix {
  return risk === undefined ? { title, safety: "safe", edits } : unsafeFix(title, risk, edits);
}

/** The edits that give the endings in the span the ending `target`. A mixed file's silent endings are left. */
export function conversionEdits(file: CheckedFile, span: Span, target: Ending): Edit[] {
  const isMixed = file.endings.lf > 0 && file.endings.crlf > 0;
  const edits: Edit[] = [];
  forEachEnding(file.reader, span, (start, ending) => {
    if (ending === target || (isMixed && isSilentEnding(file, start, ending))) return;
    edits.push({ start, end: start + ending.length, text: target });
  });
  return edits;
}

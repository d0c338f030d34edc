import type { Language } from "../model/language";
import { Outline } from "../model/outline";
import { Reader } from "../text/reader";
import { type Source, withText } from "../text/source";
import { compareReadings, twoByteReadings } from "./shared/two-byte";

const MOST_COMPARED_REGIONS = 100_000;

/** A pattern takes these for line breaks in decoded text but not in bytes, and both must read alike. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;

function lexSource(source: Source, language: Language, outline: Outline): Outline {
  const { text } = source;
  if (language.lex && !language.loneCrEndsLine && !text.includes("\n") && text.includes("\r")) outline.doubtFrom(0);
  const isReadByPattern = source.unit === "utf-16" && language.kind !== "lexed";
  const read = isReadByPattern ? withText(source, text.replace(LINE_SEPARATORS, "\ufffd")) : source;
  language.lex?.(new Reader(read), outline);
  outline.finish(text.length);
  return outline;
}

export function outlineOf(source: Source, language: Language, isDetailed: boolean = false): Outline {
  const others = twoByteReadings(source, language.lookalikes);
  if (others.length === 0) return lexSource(source, language, new Outline(isDetailed));
  const outline = lexSource(source, language, new Outline(isDetailed));
  if (outline.regions.length > MOST_COMPARED_REGIONS) {
    outline.doubtFrom(0);
    outline.finish(source.text.length);
    return outline;
  }
  const readings = [{ text: source.text, regions: outline.regions }];
  for (const text of others) {
    const { regions, endsInValue } = lexSource({ text, unit: "byte" }, language, new Outline(false));
    readings.push({ text, regions });
    outline.endsInValue ||= endsInValue;
  }
  const { agreed, disputed } = compareReadings(readings);
  outline.regions = agreed;
  for (const { start, end } of disputed) outline.addDoubt(start, end);
  outline.finish(source.text.length);
  return outline;
}

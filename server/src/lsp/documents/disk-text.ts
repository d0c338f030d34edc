// Most editors make a file's endings uniform as they load it. This is how the server gets the real ones back.
import { isUtf8 } from "node:buffer";
import { check, type Inspection } from "../../core/check";
import type { Document } from "../../core/model/document";
import { bomLength } from "../../core/text/source";
import { LONE_CR } from "./positions";

const ENDING = /\r\n|\r|\n/g;
const BARE_LF = /(?<!\r)\n/;
const REPLACEMENT = "\ufffd";

/** Whether the text holds endings that a uniform buffer cannot: a lone CR, or both LF and CRLF. */
export function isIrregular(text: string): boolean {
  return text.includes("\r") && (LONE_CR.test(text) || BARE_LF.test(text));
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Some editors send the BOM, and some do not. */
function linesOf(text: string): string {
  return withLineFeeds(text.startsWith("\ufeff") ? text.slice(1) : text);
}

/** The editor's guess at a legacy encoding is unknown, and in some a character's second byte looks like ASCII. */
const REST_OF_FOREIGN_LINE = /[^\0-\x7f][^\n]*/g;
/** Decoders differ in how many replacement characters they put for one bad sequence. */
const FOREIGN_RUN = /[^\0-\x7f]+/g;

export class DiskText {
  /** Decoded, without the BOM. */
  readonly text: string;
  readonly encoding: "utf-8" | "utf-16" | "legacy";
  readonly isIrregular: boolean;
  private lines: string | undefined;
  private knownInspection: Inspection | undefined;

  constructor(readonly document: Document) {
    const { source } = document;
    const body = source.text.slice(bomLength(source));
    const bytes = source.unit === "byte" ? Buffer.from(body, "latin1") : undefined;
    this.text = bytes ? bytes.toString() : body;
    this.encoding = !bytes ? "utf-16" : isUtf8(bytes) ? "utf-8" : "legacy";
    this.isIrregular = isIrregular(body);
  }

  get hasLoneCr(): boolean {
    return this.isIrregular && LONE_CR.test(this.text);
  }

  /** Its indexes count the stored text, not the buffer. */
  get inspection(): Inspection {
    this.knownInspection ??= check(this.document);
    return this.knownInspection;
  }

  /** Whether it has endings that a conversion passes over, as in a quoted CSV field. */
  get hasEndingsInData(): boolean {
    const { outline, reader } = this.inspection.checked;
    return outline.regions.some(
      ({ literal, start, end }) => literal.kind.endings === "silent" && reader.text.slice(start, end).includes("\n"),
    );
  }

  /** Whether the buffer has the same lines, whatever their endings. */
  hasLinesOf(buffer: string): boolean {
    this.lines ??= linesOf(this.text);
    const lines = linesOf(buffer);
    if (this.encoding !== "legacy") return lines === this.lines;
    const unknown = buffer.includes(REPLACEMENT) ? FOREIGN_RUN : REST_OF_FOREIGN_LINE;
    return lines.replace(unknown, "?") === this.lines.replace(unknown, "?");
  }

  /** Gives each line its ending on disk. The buffer must have the same lines. */
  restoreEndings(buffer: string): string {
    const endings = this.text.matchAll(ENDING);
    return buffer.replace(ENDING, (own) => endings.next().value?.[0] ?? own);
  }

  /** Whether the editor put a replacement character in place of bytes that it could not decode. */
  lostBytesIn(buffer: string): boolean {
    return buffer.includes(REPLACEMENT) && (this.encoding === "legacy" || !this.text.includes(REPLACEMENT));
  }
}

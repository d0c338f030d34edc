// Files in which every byte is data.

import type { Language } from "../../model/language";
import type { LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import type { Reader } from "../../text/reader";

/** A blank or a CR in a patch is context that must match the patched file. */
export const patch: Language = {
  name: "Patch",
  kind: "verbatim",
  extensions: ["patch", "diff", "rej", "debdiff"],
};

/** Test runners compare these byte for byte. */
export const snapshot: Language = {
  name: "Snapshot",
  kind: "verbatim",
  extensions: ["snap", "snapshot", "ambr", "golden", "expected", "stdout", "stderr"],
};

/** Formats that count their bytes, fold their lines at any character, or are signed. */
export const exactData: Language = {
  name: "Exact data",
  kind: "verbatim",
  extensions: ["pdf", "ps", "eps", "ai", "rtf", "eml", "mbox", "mht", "mhtml", "ics", "vcf", "ldif", "warc", "uu"],
};

/** Snapshots that are known by their folder or by an inner extension, as in `page.golden.html`. */
export const SNAPSHOT_PATH: RegExp = /(?:^|\/)__snapshots__\/|\.(?:golden|approved|verified|received|snap)\.[^./]+$/;

const DATA: LiteralKind = { name: "exact data", blanks: "silent", tabs: "silent", endings: "silent" };
const DATA_START =
  /From [0-9a-f]{40,64} |diff -|--- .*\r?\n\+\+\+ |Index: .*\r?\n====|%PDF-|%!PS|!<arch>|<bigaf>\n|\{\\rtf|%FDF-|P[4-7]\s+[#\d]/y;
/** Text has none of these. Bell, backspace and escape are in terminal logs, and DOS ended a file with 0x1A. */
const BINARY_BYTE = /[\x00-\x06\x0e-\x19\x1c-\x1f]/;
/** A blank is a digit of uuencoding, folds a mail's header, and ends each entry of a PDF's table. */
const ENCODED_START = /^(?:begin [0-7]{3,4} \S|M(?:IME|ime)-Version: 1|%PDF-\d)/m;
const HUNK = /^(?:@@+ -\d+(?:,\d+)? [-+]\d|\*{15}\r?\n\*\*\* \d)/m;

/** Marks a patch or other exact data that its name does not give away. Returns whether the text is such. */
export function lexVerbatimContent(reader: Reader, outline: Outline): boolean {
  if (reader.takeMatch(DATA_START)) {
    outline.addLiteral(DATA, 0, reader.text.length);
    outline.endsInValue = true;
    return true;
  }
  // A patch or a payload may follow any amount of prose, as in a mail.
  const mayBeData = HUNK.test(reader.text) || BINARY_BYTE.test(reader.text) || ENCODED_START.test(reader.text);
  if (mayBeData) outline.doubtFrom(0);
  return mayBeData;
}

// One file's fixes, as a patch that `git apply` takes.
import type { Edit } from "../core/text/edits";
import type { Source } from "../core/text/source";
import { crypto, zlib } from "../files/builtins";
import { pathToBytes } from "../files/paths";
import { hunksOf } from "./hunks";
import { INLINE_COMMAND } from "./terminal";

export interface Change {
  readonly path: string;
  readonly repositoryPath: string;
  readonly source: Source;
  readonly edits: readonly Edit[];
  /** The whole file's bytes, before and after. */
  bytes(): readonly [before: Buffer, after: Buffer];
}

/** What a terminal or a log reader would act on: controls other than tab, form feed and line endings, also as C1. */
const CONTROL = /[\x00-\x08\x0b\x0e-\x1f\x7f]|\r(?!\r{0,8}\n)|\xc2[\x80-\x9f]/;

const BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const BYTES_PER_LINE = 52;

function quoted(side: "a" | "b", path: string): string {
  const bytes = `${side}/${pathToBytes(path).toString("latin1")}`;
  const escaped = bytes.replace(
    /[^ -~]|["\\]|#(?=#)/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === bytes ? bytes : `"${escaped}"`;
}

function base85Line(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  // The length comes first, as a letter: A is 1 and z is 52.
  let line = BASE85.charAt(9 + bytes.length);
  for (let index = 0; index < padded.length; index += 4) {
    const word = padded.readUInt32BE(index);
    for (let power = 4; power >= 0; power--) line += BASE85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return `${line}\n`;
}

function blobName(bytes: Buffer): string {
  return crypto().createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/** Git reads the paths of this form from the top of the repository, and those of the plain form from the current folder. */
function binaryPatch({ repositoryPath, bytes }: Change): string {
  const [before, after] = bytes();
  const packed = zlib().deflateSync(after);
  let patch = `diff --git ${quoted("a", repositoryPath)} ${quoted("b", repositoryPath)}\n`;
  patch += `index ${blobName(before)}..${blobName(after)}\nGIT binary patch\nliteral ${after.length}\n`;
  for (let start = 0; start < packed.length; start += BYTES_PER_LINE) {
    patch += base85Line(packed.subarray(start, start + BYTES_PER_LINE));
  }
  return `${patch}\n`;
}

/** A patch must be exact, so text that is not safe to print goes in Git's binary form, as UTF-16 does. */
export function patchOf(change: Change): Buffer {
  const { path, source, edits } = change;
  const hunks = source.unit === "byte" ? hunksOf(source.text, edits) : undefined;
  if (hunks === undefined || CONTROL.test(hunks) || hunks.search(INLINE_COMMAND) >= 0)
    return Buffer.from(binaryPatch(change));
  // The tab tells where a name with spaces ends.
  const end = path.includes(" ") ? "\t\n" : "\n";
  return Buffer.from(`--- ${quoted("a", path)}${end}+++ ${quoted("b", path)}${end}${hunks}`, "latin1");
}

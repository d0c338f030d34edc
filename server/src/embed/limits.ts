// The assets are held in memory, so that what is written is exactly what was hashed. Compilers give up near these
// sizes too: much more base64 would not fit in one JavaScript string.
import { HemlineError } from "../files/errors";
import { type Job, shown } from "./job";

export const MAX_MEBIBYTES = 256;
/** Folders count too, since links can multiply them without end. */
export const MAX_ENTRIES = 100_000;

function refuse(job: Job, excess: string): never {
  throw new HemlineError(
    `${shown(job, job.folder)} is too large to embed: ${excess}. Exclude some of it, or split it.`,
  );
}

export function checkEntryCount(job: Job, count: number): void {
  if (count > MAX_ENTRIES) refuse(job, `it has more than ${MAX_ENTRIES.toLocaleString("en")} files and folders`);
}

export function checkSize(job: Job, bytes: number, lastPath: string): void {
  if (bytes > MAX_MEBIBYTES * 2 ** 20) refuse(job, `with ${lastPath} it passes the limit of ${MAX_MEBIBYTES} MiB`);
}

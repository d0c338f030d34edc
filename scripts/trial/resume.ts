import type { Reading } from "./reader";

/** Bounds a command line, and the work that each rejected file wastes. */
const MOST_AT_ONCE = 500;

/** For a tool that stops at the first file that it rejects. `readSome` gives the readings up to that file. */
export function resumingAfterRejections<File>(
  files: readonly File[],
  readSome: (files: readonly File[]) => Reading[],
): (Reading | null)[] {
  const readings: (Reading | null)[] = [];
  while (readings.length < files.length) {
    const batch = files.slice(readings.length, readings.length + MOST_AT_ONCE);
    const read = readSome(batch);
    readings.push(...read, ...(read.length < batch.length ? [null] : []));
  }
  return readings;
}

// Reading and hashing a piece at a time.
import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { SLICE_LENGTH } from "./asset";
import type { Pace } from "./pace";

export type Chunks = Iterable<Buffer | string> | AsyncIterable<Buffer | string>;

/** The file's bytes, up to the size that it has when it is opened. */
export function* chunksOfFile(path: string): Generator<Buffer> {
  // Without O_NONBLOCK, opening would hang on a FIFO that has taken the file's place.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    for (let left = fstatSync(descriptor).size; left > 0; ) {
      const chunk = Buffer.allocUnsafe(Math.min(left, SLICE_LENGTH));
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      left -= length;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Whether the file holds exactly these bytes. */
export async function holds(path: string, data: Buffer, pace: Pace): Promise<boolean> {
  let length = 0;
  for (const chunk of chunksOfFile(path)) {
    if (!chunk.equals(data.subarray(length, length + chunk.length))) return false;
    length += chunk.length;
    await pace.step();
  }
  return length === data.length;
}

export function headOfFile(path: string): Buffer {
  const [head] = chunksOfFile(path);
  return head ?? Buffer.alloc(0);
}

export async function sha256Of(chunks: Chunks, pace: Pace): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) {
    hash.update(chunk);
    await pace.step();
  }
  return hash.digest("hex");
}

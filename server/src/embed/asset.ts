/** One embedded file. */
export interface Asset {
  /** Relative to the embedded folder, with `/`. */
  readonly path: string;
  readonly data: Buffer;
  readonly mime: string;
  /** In hex, of `data`. */
  readonly sha256: string;
}

/** How much of a file is handled in one step, so that a large one neither blocks nor is held twice. */
export const SLICE_LENGTH: number = 1 << 19;

export function* slicesOf(data: Buffer, length: number = SLICE_LENGTH): Generator<Buffer> {
  for (let start = 0; start < data.length; start += length) yield data.subarray(start, start + length);
}

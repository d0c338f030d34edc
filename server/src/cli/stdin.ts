import { readSync } from "node:fs";
import { causeOf, codeOf, HemlineError } from "../files/errors";
import { LARGEST_FILE, LARGEST_FILE_NAME } from "../files/read";
import { pause } from "./output";

const CHUNK = 64 * 1024;

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(CHUNK);
  for (let total = 0; total <= LARGEST_FILE; ) {
    try {
      const length = readSync(0, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      total += length;
    } catch (error) {
      if (codeOf(error) === "EOF") return Buffer.concat(chunks);
      if (codeOf(error) !== "EAGAIN") throw new HemlineError(`cannot read standard input: ${causeOf(error)}`);
      pause();
    }
  }
  throw new HemlineError(`cannot check standard input: it is over ${LARGEST_FILE_NAME}`);
}

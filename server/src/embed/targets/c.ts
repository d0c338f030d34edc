// A source file and its header, in C99 that is also C++. Bytes are string literals, which compile many times faster
// than arrays of numbers.
import { join, parse } from "node:path";
import { LF } from "../../core/text/characters";
import { HemlineError } from "../../files/errors";
import { type Asset, slicesOf } from "../asset";
import { sourceFile } from "./source";
import type { Layout, Target } from "./target";

/** `?` could start a trigraph. Octal escapes have all three digits, so that a digit may follow. */
function spell(byte: number): string {
  const character = String.fromCharCode(byte);
  if ('"\\?'.includes(character)) return `\\${character}`;
  return byte >= 0x20 && byte < 0x7f ? character : `\\${byte.toString(8).padStart(3, "0")}`;
}

const PATH_SPELLINGS: readonly string[] = Array.from({ length: 256 }, (_, byte) => spell(byte));
const DATA_SPELLINGS: readonly string[] = PATH_SPELLINGS.with(LF, "\\n");
/** Each spelling as one 32-bit word and a length, so that a byte costs one store. */
const WORDS = Uint32Array.from(DATA_SPELLINGS, (text) => Buffer.from(text.padEnd(4)).readUInt32LE());
const LENGTHS = Uint8Array.from(DATA_SPELLINGS, (text) => text.length);
const LINE_WIDTH = 110;
const LINE_OPENING = '\n    "';

function cString(text: string): string {
  return `"${Array.from(Buffer.from(text), (byte) => PATH_SPELLINGS[byte]).join("")}"`;
}

/** Adjacent literals, each on a new line. Text keeps its own line breaks, except in the middle of binary data. */
function literalLines(data: Buffer): Buffer {
  const lines = Buffer.allocUnsafe(data.length * 9 + 16);
  const view = new DataView(lines.buffer, lines.byteOffset, lines.length);
  const breaksAtLineFeeds = !data.includes(0);
  let end = 0;
  for (let index = 0; index < data.length; ) {
    end += lines.write(LINE_OPENING, end, "latin1");
    for (const limit = end + LINE_WIDTH; index < data.length && end < limit; ) {
      const byte = data[index++] as number;
      view.setUint32(end, WORDS[byte] as number, true);
      end += LENGTHS[byte] as number;
      if (byte === LF && breaksAtLineFeeds) break;
    }
    end = lines.writeUInt8(0x22, end);
  }
  return lines.subarray(0, end);
}

function header(name: string): string {
  return `#ifndef HEMLINE_${name}_H
#define HEMLINE_${name}_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

struct ${name}_file {
    const char *path; // In UTF-8, relative to the embedded folder, with "/" between names.
    const char *mime;
    const char *sha256; // Of the data, in hex. It serves as an ETag.
    const unsigned char *data; // Followed by a NUL that size does not count.
    size_t size;
};

// Every file, sorted by the bytes of its path.
extern const struct ${name}_file ${name}_files[];
extern const size_t ${name}_count;

// The file at path, or NULL.
const struct ${name}_file *${name}_get(const char *path);

#ifdef __cplusplus
}
#endif

#endif
`;
}

function opening(name: string, headerName: string): string {
  return `#include "${headerName}"

#include <string.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Woverlength-strings"
#endif

const struct ${name}_file *${name}_get(const char *path) {
    size_t low = 0;
    size_t high = ${name}_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        int order = strcmp(path, ${name}_files[middle].path);
        if (order == 0) return &${name}_files[middle];
        if (order < 0) high = middle;
        else low = middle + 1;
    }
    return NULL;
}
`;
}

function* render(assets: readonly Asset[], name: string, headerName: string): Generator<Buffer | string> {
  yield opening(name, headerName);
  // Arrays are named by hash, so equal files share one, and adding a file renames none.
  const arrayOf = (sha256: string): string => `data_${sha256.slice(0, 32)}`;
  for (const { sha256, data } of new Map(assets.map((asset) => [asset.sha256, asset])).values()) {
    yield `\nstatic const unsigned char ${arrayOf(sha256)}[] =${data.length === 0 ? ' ""' : ""}`;
    for (const slice of slicesOf(data, 1 << 16)) yield literalLines(slice);
    yield ";\n";
  }
  yield `\nconst size_t ${name}_count = ${assets.length};\n\nconst struct ${name}_file ${name}_files[] = {\n`;
  for (const { path, mime, sha256, data } of assets) {
    yield `    {${cString(path)}, "${mime}", "${sha256}", ${arrayOf(sha256)}, ${data.length}},\n`;
  }
  yield "    {NULL, NULL, NULL, NULL, 0}, // Not counted. C has no empty arrays.\n};\n";
}

export const c: Target = {
  name: "c",
  extensions: [".c"],
  layout(out: string): Layout {
    const { dir, base, name: stem, ext } = parse(out);
    if (ext.toLowerCase() === ".h") throw new HemlineError(`${base}: name the .c file; the header goes beside it.`);
    // An #include has no escapes.
    if (/["'\\\x00-\x1f]|\?\?/.test(stem)) {
      throw new HemlineError(`${base}: C cannot include a header of this name. Choose a plainer one.`);
    }
    const name = stem.replace(/\W/g, "_").replace(/^(?![a-z])/i, "embedded_");
    return {
      main: sourceFile(out, (assets) => render(assets, name, `${stem}.h`)),
      companions: [sourceFile(join(dir, `${stem}.h`), () => [header(name)])],
    };
  },
};

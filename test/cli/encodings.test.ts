import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { report } from "../support/programs";
import { scratch } from "../support/scratch";

const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();

test.each([
  ["UTF-8", (text) => Buffer.from(text), 7],
  ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`), 10],
  ["UTF-16LE with a BOM", (text) => littleEndian(`\ufeff${text}`), 14],
  ["UTF-16BE with a BOM", (text) => bigEndian(`\ufeff${text}`), 14],
  ["UTF-16LE by charset", littleEndian, 12, "utf-16le"],
  ["UTF-16BE by charset", bigEndian, 12, "UTF-16BE"],
  ["Windows-1252", (text) => Buffer.from(text, "latin1"), 6, "latin1"],
])("%s is mended in its own encoding", (_, encode, offset, charset = "unset") => {
  const folder = scratch({
    "a.js": encode("a = `é\t\r\n`; \r\nb;\n"),
    ".editorconfig": `[*.js]\ncharset = ${charset}\n`,
  });
  expect(report(folder).findings[0].start).toEqual({ line: 1, column: 7, offset });
  report(folder, ["--fix"]);
  expect(readFileSync(join(folder, "a.js"))).toEqual(encode("a = `é\\t\r\n`;\r\nb;\r\n"));
});

test("a UTF-16 unit that only holds the bytes of a blank and an LF is no finding", () => {
  expect(report(scratch({ "a.txt": littleEndian("\ufeff\u0a20\u200a\u0a0d\n") })).findings).toEqual([]);
});

test("a NUL means binary only in the first 8,000 bytes", () => {
  const folder = scratch({ "early.txt": `${"a".repeat(7999)}\0 \n`, "late.txt": `${"a".repeat(8000)}\0 \n` });
  const { findings, skipped } = report(folder);
  expect([findings.map(({ path }) => path), skipped]).toEqual([
    ["late.txt"],
    [{ path: "early.txt", reason: "binary" }],
  ]);
});

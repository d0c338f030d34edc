import { expect, test } from "vitest";
import { END } from "../../server/src/core/text/characters";
import { Reader } from "../../server/src/core/text/reader";

const ofBytes = (...parts) =>
  new Reader({ text: Buffer.concat(parts.map((part) => Buffer.from(part))).toString("latin1"), unit: "byte" });

function linesOf(reader) {
  const lines = [];
  while (!reader.atEnd) {
    const { start, end, ending } = reader.takeLine();
    lines.push([reader.text.slice(start, end), ending]);
  }
  return lines;
}

test("it takes lines that end in LF, CRLF, CR or nothing", () => {
  expect(linesOf(ofBytes("a\nb\r\nc\r\r\nd"))).toEqual([
    ["a", "\n"],
    ["b", "\r\n"],
    ["c", "\r"],
    ["", "\r\n"],
    ["d", ""],
  ]);
});

test("a line found by its number is the line that was taken", () => {
  const reader = ofBytes("\ufeff\r\n\n\ra\r\r\n\nb");
  for (let number = 0; !reader.atEnd; number++) expect(reader.line(number)).toEqual(reader.takeLine());
});

test("a line has no length limit", () => {
  const reader = ofBytes("é".repeat(3_000_000), "\r\n");
  expect(reader.takeLine()).toEqual({ start: 0, end: 6_000_000, ending: "\r\n" });
  expect(reader.position(6_000_000)).toEqual({ line: 0, column: 3_000_000, offset: 6_000_000 });
});

test("a BOM counts in offsets, but not in columns", () => {
  const reader = ofBytes("\ufeff😀é x");
  expect(reader.position()).toEqual({ line: 0, column: 0, offset: 3 });
  expect(reader.peek(-1)).toBe(END);
  reader.skipTo("x");
  expect(reader.position()).toEqual({ line: 0, column: 4, offset: 10 });
});

test("a byte of a legacy encoding is one column", () => {
  expect(ofBytes("caf", [0xe9], " x").position(5)).toEqual({ line: 0, column: 5, offset: 5 });
});

test("the cursor stops at the end of the text", () => {
  const reader = ofBytes("ab");
  expect(reader.skipPast("z")).toBe(false);
  reader.advance(5);
  expect([reader.index, reader.atEnd, reader.peek(), reader.takeEnding()]).toEqual([2, true, END, ""]);
});

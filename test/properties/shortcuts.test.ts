// The C and Go lexers pass over plain text by pattern, and can be spared altogether. Neither may change a result.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outlineOf } from "../../server/src/core/languages/outline";
import { documentOf, findings } from "../support/engine";
import { forAll } from "../support/seeded";

const SHARED = ['"', '"', "'", "/*", "*/", "//", "/", "*", "\\", "\n", "\n", " ", "\t", "a"];
const PIECES = {
  "a.c": [...SHARED, "\\\n", "\\\n", "\\ \n", "R", 'R"(', ')"', "#", "#include ", "<", ">", "1", "??/"],
  "a.go": [...SHARED, "`", "`", "`\n", "a\t", 'import "C"', "\\ \n"],
};

describe.each(Object.entries(PIECES))("%s", (name, pieces) => {
  const textOf = (choices) =>
    fc.array(fc.constantFrom(...choices), { maxLength: 16, size: "max" }).map((parts) => parts.join(""));

  test("the outline is the same when every comment is visited", () => {
    forAll(20_000, textOf([...pieces, "\r", "\r\n"]), (text) => {
      const { source, language } = documentOf(name, text);
      expect(outlineOf(source, language).regions).toEqual(outlineOf(source, language, true).regions);
    });
  });

  test("a text that the quick look passes has no tab to report", () => {
    let reported = 0;
    forAll(30_000, textOf(pieces), (untidy) => {
      const text = untidy.replace(/[ \t]+(?=\n)/g, "");
      if (findings(name, text, { select: ["tab-in-literal"] }).length === 0) return;
      reported++;
      expect(documentOf(name, text).language.mayHoldFaultyTab(text)).toBe(true);
    });
    expect(reported).toBeGreaterThan(20);
  });
});

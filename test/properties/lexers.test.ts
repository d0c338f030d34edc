import { expect, test } from "vitest";
import { check } from "../../server/src/core/check";
import { fixesOf } from "../../server/src/core/findings";
import { outlineOf } from "../../server/src/core/languages/lex";
import { documentOf } from "../support/engine";
import { forAll } from "../support/seeded";
import { file } from "../support/texts";

test("a lexer ends on any input, with regions that are in order and inside the text", () => {
  forAll(6000, file, ({ name, text }) => {
    const { source, language } = documentOf(name, text);
    const bounds = outlineOf(source, language).regions.flatMap(({ start, end }) => [start, end]);
    const all = [0, ...bounds, source.text.length];
    expect(all).toEqual(all.toSorted((a, b) => a - b));
  });
});

test("a file's bytes and an editor's buffer give the same findings", () => {
  const summarise = (document) => {
    const { findings, checked } = check(document);
    return findings.map((finding) => {
      const { line, column } = checked.reader.position(finding.start);
      return [line, column, finding.rule, finding.kind.message, fixesOf(finding).map((fix) => fix.safety)];
    });
  };
  forAll(4000, file, ({ name, text }) => {
    const stored = documentOf(name, text);
    expect(summarise({ ...stored, source: { text, unit: "utf-16" } })).toEqual(summarise(stored));
  });
});

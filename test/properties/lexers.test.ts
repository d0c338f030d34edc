import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../server/src/core/check";
import { outlineOf } from "../../server/src/core/languages/lex";
import { fixesOf } from "../../server/src/core/model/finding";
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

test("a lexer that stops at a horizon has recorded the same up to there", () => {
  const page = fc.tuple(file, file).map(([a, b]) => ({ name: "a.html", text: `<script>${a.text}</script>${b.text}` }));
  let stopped = 0;
  forAll(12_000, fc.tuple(fc.oneof({ weight: 4, arbitrary: file }, page), fc.nat()), ([{ name, text }, pick]) => {
    const { source, language } = documentOf(name, text);
    const horizon = pick % (source.text.length + 1);
    const kindsOf = ({ regions }) =>
      Array.from({ length: horizon + 1 }, (_, index) => {
        const kind = regions.find(({ start, end }) => start <= index && index < end)?.literal.kind;
        return kind && `${kind.name}, ${kind.blanks}`;
      });
    const part = outlineOf(source, language, false, horizon);
    expect(part.reach).toBeGreaterThanOrEqual(horizon);
    if (part.reach === Infinity) return expect(part.regions).toEqual(outlineOf(source, language).regions);
    stopped++;
    expect(kindsOf(part)).toEqual(kindsOf(outlineOf(source, language)));
  });
  expect(stopped).toBeGreaterThan(500);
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

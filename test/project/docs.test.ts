import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generated";
import { ROOT } from "../../scripts/project";
import { textOf } from "../support/scratch";

const PAGES = readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));

test.each(Object.entries(generatedFiles()))("%s is what npm run docs writes", (path, text) => {
  expect(textOf(ROOT, path)).toBe(text);
});

test("the README leads to every page, and no link or image is broken", () => {
  const linksOf = (page) =>
    Array.from(textOf(ROOT, page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), ([, target]) =>
      join(dirname(page), target),
    );
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(PAGES));
  expect(["README.md", ...PAGES].flatMap(linksOf).filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

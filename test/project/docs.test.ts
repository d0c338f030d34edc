import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/project";
import { rulesPage } from "../../scripts/rules-page";
import { textOf } from "../support/scratch";

const PAGES = readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));

test("the rules page is what npm run docs writes", () => {
  expect(textOf(ROOT, "docs/rules.md")).toBe(rulesPage());
});

test("the README leads to every page, and no link or image is broken", () => {
  const linksOf = (page) =>
    Array.from(textOf(ROOT, page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), ([, target]) =>
      join(dirname(page), target),
    );
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(PAGES));
  expect(["README.md", ...PAGES].flatMap(linksOf).filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

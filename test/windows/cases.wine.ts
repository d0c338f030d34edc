// The stored cases that need no Git. Starting a program under Wine is slow, so each case is a folder of one large run.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/project";
import { bytesOf, spelledAs } from "../support/folder-cases";
import { scratch, textOf, writeFiles } from "../support/scratch";
import { keepWineRunning, windowsHemline, windowsReport } from "./wine";

const CASES = readdirSync(join(ROOT, "test/cases")).flatMap(
  (name) => JSON.parse(textOf(ROOT, `test/cases/${name}`)).cases,
);

keepWineRunning();

/** A folder that lasts for a group of tests, with a subfolder for each case. Numbers say nothing of a file's kind. */
function layOut(cases, filesOf) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "hemline-test-")));
  beforeAll(() => {
    for (const [number, example] of cases.entries()) writeFiles(join(root, `${number}`), filesOf(example));
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return { root, numbered: cases.map((example, number) => ({ ...example, number })) };
}

const findingsIn = (number, { findings }) =>
  findings
    .filter(({ path }) => path.startsWith(`${number}/`))
    .map((finding) => ({ ...finding, path: finding.path.slice(`${number}/`.length) }));

describe("folders", () => {
  const canExist = (name) => !/[<>:"\\|?*\x00-\x1f]/.test(name);
  const cases = CASES.filter(({ files, git }) => files && !git && Object.keys(files).every(canExist));
  const filesOf = ({ files }) => Object.fromEntries(Object.entries(files).map(([name, each]) => [name, bytesOf(each)]));
  const { root, numbered } = layOut(
    cases.filter(({ error }) => !error),
    filesOf,
  );
  const seriousIn = (number, report) => findingsIn(number, report).filter(({ severity }) => severity !== "info");
  let before = null;
  let after = null;
  beforeAll(() => {
    before = windowsReport(root);
    after = windowsReport(root, ["--fix"]);
  });

  test.each(numbered)("$id: $about", ({ number, files, findings, fixed }) => {
    if (findings) {
      const found = seriousIn(number, before).map((finding) => spelledAs(findings, finding));
      expect(found.toSorted()).toEqual(findings.toSorted());
    }
    for (const [name, content] of Object.entries({ ...files, ...fixed })) {
      if (content.clean) expect(seriousIn(number, after).filter(({ path }) => path === name)).toEqual([]);
      else expect(readFileSync(join(root, `${number}`, name), "latin1")).toBe(bytesOf(content).toString("latin1"));
    }
  });

  test.each(cases.filter(({ error }) => error))("$id: $about", (example) => {
    const { status, stderr } = windowsHemline(scratch(filesOf(example)), ["check", "--fix"]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(example.error)]);
  });
});

describe("literals", () => {
  const { root, numbered } = layOut(
    CASES.filter(({ source }) => source),
    ({ file, source }) => ({ [file]: source }),
  );
  let tabs = null;
  beforeAll(() => {
    tabs = windowsReport(root, ["--select=tab-in-literal"]);
    windowsReport(root, ["--select=trailing-whitespace", "--fix"]);
  });

  test.each(numbered)("$id: $about", ({ number, file, tabLines, trimmed }) => {
    expect([...new Set(findingsIn(number, tabs).map(({ start }) => start.line))]).toEqual(tabLines);
    expect(textOf(root, `${number}/${file}`)).toBe(trimmed);
  });
});

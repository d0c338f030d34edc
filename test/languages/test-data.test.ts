import { expect, test } from "vitest";
import { findings, fixed } from "../support/engine";

test.each([
  "/p/net/testdata/hosts",
  "/p/testdata/script/a.txt",
  "/p/test/xmltestdata/c14n/out.xml",
  "/p/Fixtures/a.json",
  "/p/__fixtures__/a.css",
  "/p/test/test_email/data/msg.txt",
  "/p/src/test/resources/a.sql",
  "/p/output-test-golden-lin.txt",
  "/p/test_difflib_expect.html",
  "/p/main.out",
])("%s is reported but left as it is", (path) => {
  const text = "<a> \n<b/>\r\n</a>\n";
  expect(findings(path, text)).toEqual(["1:4 trailing-whitespace unsafe", "2:5 mixed-line-endings unsafe"]);
  expect(fixed(path, text, { needsFinalNewline: true })).toBe(text);
  expect(fixed(path, "<a/>", { needsFinalNewline: true })).toBe("<a/>");
});

test.each([
  "/p/testdata/a.go",
  "/p/fixtures/a.yaml",
  "/p/test/a.txt",
  "/p/data/a.txt",
  "/p/unexpected.txt",
  "/p/golden-gate/a.txt",
  "/p/fixtures.txt",
])("%s is trimmed", (path) => {
  expect(fixed(path, "a \n")).toBe("a\n");
});

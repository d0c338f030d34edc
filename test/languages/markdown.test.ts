import { HtmlRenderer, Parser } from "commonmark";
import { expect, test } from "vitest";
import { damage, randomDocuments, readingEach } from "../support/documents";
import { findings, trimmed } from "../support/engine";

test.each([
  ["headings and last lines", "# a  \n\nb  \nc  \n===  \nd  \n\n- e  \n- f  \n", "# a\n\nb  \nc\n===\nd\n\n- e\n- f\n"],
  ["a lazy line", "> a  \nb  \n> \n", "> a  \nb\n>\n"],
  ["a backslash", "a\\ \nb\\\\ \nc\\ \n", "a\\ \nb\\\\\nc\\\n"],
  ["a fence", "````js \na \n``` \n \n```` \nb \n", "````js\na \n``` \n \n````\nb\n"],
  ["a fence in containers", "> - ~~~\n>   a \n>   \n>    \n>   ~~~\nb \n", "> - ~~~\n>   a \n>\n>    \n>   ~~~\nb\n"],
  ["a fence that only its container ends", "a \n\n> ~~~\n> b \nc \n", "a\n\n> ~~~\n> b \nc \n"],
  ["indented code", "a \n    b \n\n    c \n  \n     \n\td \n     \ne \n", "a\n    b\n\n    c \n\n     \n\td \n\ne\n"],
  ["a list's paragraphs", "1.  a \n\n    b \n\n        c \n", "1.  a\n\n    b\n\n        c \n"],
  ["code spans", "`a \nb` c \n\\`d \n``e` \nf \n", "`a \nb` c\n\\`d\n``e`\nf\n"],
  ["HTML blocks", "<div> \na \n \nb \n\n<pre>\n\nc \n</pre>\nd \n", "<div> \na \n\nb\n\n<pre>\n\nc \n</pre>\nd\n"],
  ["inline HTML", 'a <b c="` \nd"> \ne` < f \ng\n', 'a <b c="` \nd">\ne` < f\ng\n'],
  ["links", '[a \nb](c \n"d \ne") (f \ng)\n', '[a\nb](c\n"d \ne") (f\ng)\n'],
  ["link definitions", "[a]: /x  \n[b]: /y 'c \nd'\n\n[^1]: e  \nf\n", "[a]: /x\n[b]: /y 'c \nd'\n\n[^1]: e  \nf\n"],
  ["YAML front matter", "--- \na: 1  \nb: | \n  x \n--- \nc \n", "---\na: 1\nb: |\n  x \n---\nc\n"],
  ["TOML front matter", '+++\na = """x \n""" \n+++\nb \n', '+++\na = """x \n"""\n+++\nb\n'],
  ["broken front matter", '---\na: "x \n---\nb \n', '---\na: "x \n---\nb\n'],
  ["a thematic break at the top", "---\na  \nb  \n\n---\n", "---\na  \nb\n\n---\n"],
])("trims around %s", (_, source, expected) => {
  expect(trimmed("a.md", source)).toBe(expected);
  expect(trimmed("a.md", source.replaceAll("\n", "\r\n"))).toBe(expected.replaceAll("\n", "\r\n"));
});

test("says nothing of hard breaks, or of tabs in code and front matter", () => {
  expect(findings("a.md", "---\na: |\n  x\ty\n---\nb  \nc\n\n```\nd\te\n```\n\n\tf\tg\n")).toEqual([]);
});

test("obeys a comment, but not its likeness in code", () => {
  const source =
    "`<!-- hemline-ignore-file -->`\n\n<!-- hemline-ignore-next-line -->\na \n\nb \nc <!-- hemline-disable -->\nd \n";
  expect(findings("a.md", source)).toEqual(["6:2 trailing-whitespace safe"]);
});

test.each([
  [
    "fences in JSX",
    "import A from 'a' \n\n<A b={1}> \n     ```\n\n x \n     ``` \n</A> \n",
    "import A from 'a'\n\n<A b={1}>\n     ```\n\n x \n     ```\n</A>\n",
  ],
  ["an export", "a `{` \n\nexport const b = `x \n\ny \n`\n", "a `{`\n\nexport const b = `x \n\ny \n`\n"],
  ["an expression", "a \n\n<A b={`x \n\ny \n`} />\n", "a\n\n<A b={`x \n\ny \n`} />\n"],
  ["an attribute", 'a \n\n<A b="> \n\ny \n" />\n', 'a\n\n<A b="> \n\ny \n" />\n'],
])("trims MDX around %s", (_, source, expected) => {
  expect(trimmed("a.mdx", source)).toBe(expected);
});

const MARGINS = ["", "", "", "", " ", "  ", "    ", "\t", "> ", ">", "- ", "-\t", "1. ", "2) "];
const BLOCKS = [
  "",
  "",
  "a",
  "a",
  "```",
  "~~~",
  "# a",
  "---",
  "=",
  "-",
  "<div>",
  "<pre>",
  "</pre>",
  "<!--",
  "-->",
  "<b>",
];
const INLINES = ["", "a", "`", "``", "\\", "<b c='", "'>", "[a]", "[a]:", "[a](", " /u", ' "', '"', ")", "<", "*"];

test.each([
  ["blocks", [MARGINS, MARGINS, BLOCKS]],
  ["inline text", [["", "", "> "], INLINES, INLINES, INLINES]],
])("fixes keep the HTML that commonmark renders from random %s", (_, parts) => {
  const read = readingEach((text) => new HtmlRenderer().render(new Parser().parse(text)));
  expect(damage("a.md", randomDocuments(parts, { count: 1000, most: 6 }), read)).toEqual([]);
});

import { expect, test } from "vitest";
import { findings, fixed, trimmed } from "../support/engine";

test.each([
  [
    "text and comments",
    "<p \n  id=a>it's \nso</p> \n<!-- <pre> \n--> \n",
    "<p\n  id=a>it's\nso</p>\n<!-- <pre>\n-->\n",
  ],
  ["attributes", '<a title="x > \ny" \n>\n', '<a title="x > \ny"\n>\n'],
  ["<pre>", "<PRE> \n<pre>a</pre> \n</PRE> \n", "<PRE> \n<pre>a</pre> \n</PRE>\n"],
  ["<textarea>", "<textarea>a \n</textarea> \n", "<textarea>a \n</textarea>\n"],
  ["a script", "<script> \nf(); \ns = `a \n`; \n</script> \nb \n", "<script>\nf();\ns = `a \n`;\n</script>\nb\n"],
  ["a script of data", '<script type="text/plain">a \n</script> \n', '<script type="text/plain">a \n</script>\n'],
  ["a style", "<style> \n/* it's */ \n</style>\n", "<style>\n/* it's */\n</style>\n"],
  ["a style that shows blanks", "<p>a \n</p><style>p { white-space: pre }</style>\n", undefined],
  ["a server's code", "<p><?php echo 'a \nb' ?>\n", undefined],
  ["an unclosed <pre>", "a \n<pre>b \n", "a\n<pre>b \n"],
])("trims HTML around %s", (_, source, expected) => {
  expect(trimmed("a.html", source)).toBe(expected ?? source);
});

test.each([
  ["a.vue", "<template> \n{{ `a} \n` }} \n</template>\n", "<template>\n{{ `a} \n` }}\n</template>\n"],
  ["a.vue", '<template lang="pug">\np a \n</template> \n', '<template lang="pug">\np a \n</template>\n'],
  ["a.svelte", '<a on:click={() => f()} title="x \ny"> \n', '<a on:click={() => f()} title="x \ny">\n'],
])("trims %s around %j", (name, source, expected) => {
  expect(trimmed(name, source)).toBe(expected);
});

test.each([
  [
    "layout",
    '<?xml version="1.0"?> \n<a \n> \n  <b/> \n  <c>x</c> \n</a> \n',
    '<?xml version="1.0"?>\n<a\n>\n  <b/>\n  <c>x</c>\n</a>\n',
  ],
  ["text", "<a> \n<b>x \n</b> \n<c> \n</c></a>\n", "<a>\n<b>x \n</b>\n<c> \n</c></a>\n"],
  ["mixed content", "<a> \n<b> \n<c/></b> \nx</a> \n", "<a> \n<b> \n<c/></b> \nx</a>\n"],
  ["attributes", "<a b='x/> \ny'/> \n", "<a b='x/> \ny'/>\n"],
  ["xml:space", '<a xml:space="preserve"> \n<b/></a> \n', '<a xml:space="preserve"> \n<b/></a>\n'],
  ["CDATA", "<a> \n<b><![CDATA[</b> \n]]></b></a>\n", "<a>\n<b><![CDATA[</b> \n]]></b></a>\n"],
  ["an entity", '<!DOCTYPE a [ \n<!ENTITY b "x \ny"> \n]> \n<a/> \n', '<!DOCTYPE a [\n<!ENTITY b "x \ny">\n]>\n<a/>\n'],
  ["an unclosed element", "<a> \n<b/> \n", "<a> \n<b/> \n"],
])("trims XML around %s", (_, source, expected) => {
  expect(trimmed("a.xml", source)).toBe(expected);
});

test("converts endings in text, which a parser reads as LF", () => {
  expect(fixed("a.xml", "<a>x\r\ny\n</a>\n")).toBe("<a>x\ny\n</a>\n");
});

test("obeys a comment", () => {
  expect(findings("a.html", "<!-- hemline-ignore-next-line -->\na \nb \n")).toEqual(["3:2 trailing-whitespace safe"]);
});

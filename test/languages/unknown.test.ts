import { expect, test } from "vitest";
import { check } from "../../server/src/core/check";
import { hasSafeFix } from "../../server/src/core/findings";
import { documentOf, findings, fixed, trimmed } from "../support/engine";

/** Each of these has a blank or an ending that its language keeps. */
const ENCLOSED = [
  ["a.cs", 'var s = @"a \n""b"" \n";\n'],
  ["a.cs", 'var s = """"\n  a \n  """";\n'],
  ["a.cs", "var s = '\"' + @\"a \nb\" + '\"';\n"],
  ["a.kt", 'val s = """a"b \nc"d"""\n'],
  ["a.swift", 'let s = #"""\n  a \n  """#\n'],
  ["a.swift", "let r = #/\n  a[ \n]/#\n"],
  ["a.groovy", "def s = /a \nb/\n"],
  ["a.pl", "print q{a \nb};\n"],
  ["a.pl", "print qq,a \nb,;\n"],
  ["a.pl", "s/a/b \nc/;\n"],
  ["a.pl", "s{a}{b \nc};\n"],
  ["a.pl", "$a =~ /b \nc/;\n"],
  ["a.pl", 'print <<"";\na \n\n'],
  ["a.pl", "__DATA__\na \n"],
  ["a.sql", "select 'it''s \nso';\n"],
  ["a.sql", "do $body$ a \n$body$;\n"],
  ["a.nix", "x = ''\n  a \n'';\n"],
  ["a.nix", 'x = "${f "a \nb"}";\n'],
  ["a.ex", "x = ~S(a \nb)\n"],
  ["a.ex", "x = ? \n"],
  ["a.erl", "X = $ \n.\n"],
  ["a.hs", "x = [r|a [b] \n|]\n"],
  ["a.ml", "let x = {id|a | b \n|id}\n"],
  ["a.cr", "x = %(a (b) \nc)\n"],
  ["a.ps1", "$x = @'\na \n'@\n"],
  ["a.ps1", "echo a ` \necho b ` \n"],
  ["a.tf", "x = <<-eot\n  a \n  eot\n"],
  ["CMakeLists.txt", 'set(X "a \nb")\n'],
  ["a.cmake", "set(X [=[a ]] \nb]=])\n"],
  ["Dockerfile", "RUN a \\ \nRUN cat << end\nb \nend\n"],
  ["a.jsonnet", "x: |||\n  a \n|||\n"],
  ["a.yml.dist", "x: &k |- # c\n  a \n"],
  ["a.vim", "nnoremap Q :e \nau BufRead * normal a \n"],
  ["mappings", "inoremap , , \n"],
  [".env.local", "A=b \nexport c=d \n"],
  ["rules.inc", "CC := cc \ndefine A\nb \nendef\n"],
  ["a.dat", "a\tb\tc\n1\t\t\n"],
  ["a.csproj.user", '<?xml version="1.0"?>\n<a>b \n</a>\n'],
];

test.each(ENCLOSED)("%s keeps the blanks of %j", (name, source) => {
  expect(trimmed(name, source)).toBe(source);
});

test.each(ENCLOSED.filter(([name]) => !/dat$|user$/.test(name)))("%s is trimmed before %j", (name, source) => {
  expect(trimmed(name, `let x = "a" \n \n${source}`)).toBe(`let x = "a"\n\n${source}`);
});

test.each([
  ["mail.txt.j2", "Dear \n{{ name }}\n"],
  ["mail", "Dear \n{% if a %}\n"],
  ["a.tcl", "puts {a \nb}\n"],
  ["font", "a \n\x01\x02 \n"],
  ["late.txt", `${"a\n".repeat(5000)}b \n\0`],
  ["archive.txt", "begin 644 a\n#86)C\n \nend\n"],
  ["mail.txt", "Subject: a \n b\nMIME-Version: 1.0\n\nc\n"],
  ["paper", "junk\n%PDF-1.4\nxref\n0000000000 65535 f \n"],
  ["fix-crash", "Subject: fix\n\n--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a \n+a\n-- \n"],
])("%s is in doubt throughout", (name, source) => {
  expect(findings(name, source)).toContainEqual(expect.stringContaining("trailing-whitespace unsafe"));
  expect(fixed(name, source)).toBe(source);
});

test.each([
  ["0001-fix", `From ${"a".repeat(40)} Mon Sep 17 00:00:00 2001\n\n@@ -1 +1 @@\n-a \r\n+a\n-- \n`],
  ["fix.txt", "diff --git a/f b/f\n@@ -1 +1 @@\n-a \r\n+a\n"],
  ["a.DIFF", "-a \r\n+a\n"],
  ["paper", "%PDF-1.4\nxref\n0000000000 65535 f \n"],
  ["library", "<bigaf>\n0         "],
  ["a.pgm", "P5\n3 1\n255\nA \n"],
  ["testdata/fix.txt", "diff --git a/f b/f\n@@ -1 +1 @@\n-a \n+a\n"],
  ["a.ics", "SUMMARY:a \r\n b\r\n"],
  ["page.golden.html", "<p> \n"],
])("%s is exact data, with no finding", (name, source) => {
  expect(findings(name, source)).toEqual([]);
});

test("trims after the last quote, unless one is left open", () => {
  expect(trimmed("a.cs", 's = @"a \nb"; \n} \n')).toBe('s = @"a \nb";\n}\n');
  expect(trimmed("a.cs", 's = @"a \nb; \n} \n')).toBe('s = @"a \nb; \n} \n');
});

test("converts an ending safely only where nothing can enclose it", () => {
  expect(fixed("a.cs", 'a;\r\ns = @"a\nb";\n')).toBe('a;\ns = @"a\nb";\n');
  expect(findings("a.cs", 'a;\ns = @"a\r\nb";\n')).toEqual(["2:8 mixed-line-endings unsafe"]);
});

test.each([
  ["a.css", 'a::after { content: "x\\ \n"; } \n', 'a::after { content: "x\\ \n"; }\n'],
  ["a.ini", "[a] \nb = it's \nc = d\\ \n", "[a]\nb = it's\nc = d\\ \n"],
  ["php.ini", 'a = "b" \nc = "d \ne"\n', 'a = "b"\nc = "d \ne"\n'],
  ["a.log", "\x1b[1ma\x07 \n", "\x1b[1ma\x07\n"],
  ["a.txt", "it's \n<<so \nc:\\ \n", "it's\n<<so\nc:\\\n"],
])("trims the plain file %s", (name, source, expected) => {
  expect(trimmed(name, source)).toBe(expected);
});

test("a line separator ends no line in an editor's buffer either", () => {
  const text = "\u2028 \n";
  const { findings: found } = check({ ...documentOf("vimrc", text), source: { text, unit: "utf-16" } });
  expect(found.map(hasSafeFix)).toEqual([false]);
});

test("a field that ends in a byte of a no-break space still makes a table", () => {
  const text = "voilà\tb\nc\t\n";
  expect(trimmed("a.unheard-of", text)).toBe(text);
});

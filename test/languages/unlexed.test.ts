import { expect, test } from "vitest";
import { check } from "../../server/src/core/check";
import { hasSafeFix } from "../../server/src/core/findings";
import { documentOf, findings, fixed, trimmed } from "../support/engine";

/** Source code with no lexer may be in any language. Each of these has a blank that the named one keeps. */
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
  ["mappings", "inoremap , , \n"],
  [".env.local", "A=b \nexport c=d \n"],
  ["rules.inc", "CC := cc \ndefine A\nb \nendef\n"],
];

test.each(ENCLOSED)("as in %s, the blanks of %j stay", (_, source) => {
  expect(trimmed("a.hs", source)).toBe(source);
});

test.each(ENCLOSED)("as in %s, the code before %j is trimmed", (_, source) => {
  expect(trimmed("a.hs", `let x = "a" \n \n${source}`)).toBe(`let x = "a"\n\n${source}`);
});

test("trims after the last quote, unless one is left open", () => {
  expect(trimmed("a.hs", 's = @"a \nb"; \n} \n')).toBe('s = @"a \nb";\n}\n');
  expect(trimmed("a.hs", 's = @"a \nb; \n} \n')).toBe('s = @"a \nb; \n} \n');
});

test("converts an ending safely only where nothing can enclose it", () => {
  expect(fixed("a.hs", 'a;\r\ns = @"a\nb";\n')).toBe('a;\ns = @"a\nb";\n');
  expect(findings("a.hs", 'a;\ns = @"a\r\nb";\n')).toEqual(["2:8 mixed-line-endings unsafe"]);
});

test.each([
  ["a.css", 'a::after { content: "x\\ \n"; } \n', 'a::after { content: "x\\ \n"; }\n'],
  ["a.ini", "[a] \nb = it's \nc = d\\ \n", "[a]\nb = it's\nc = d\\ \n"],
  ["php.ini", 'a = "b" \nc = "d \ne"\n', 'a = "b"\nc = "d \ne"\n'],
  [
    "a.vim",
    "set list \nnnoremap Q :e \nau BufRead * normal a \n",
    "set list\nnnoremap Q :e \nau BufRead * normal a \n",
  ],
])("trims only what means nothing in %s", (name, source, expected) => {
  expect(trimmed(name, source)).toBe(expected);
});

test("a line separator ends no line in an editor's buffer either", () => {
  const text = "\u2028 \n";
  const { findings: found } = check({ ...documentOf("vimrc", text), source: { text, unit: "utf-16" } });
  expect(found.map(hasSafeFix)).toEqual([false]);
});

import { describe, expect, test } from "vitest";
import { damage } from "../support/documents";
import { testLiteralCases } from "../support/literal-cases";
import { literalTexts, testTabs, testTrimming } from "../support/literal-samples";
import { lacks, output, tool } from "../support/programs";
import { scratch } from "../support/scratch";

testLiteralCases("java");

testTrimming("A.java", {
  "the opening line is no part of the text": 's = """¬\n a·\n """;¬\n',
  "quotes in comments and characters": '// """¬\n/* """¬\n*/ c = \'"\'; s = "";¬\n',
  "a block opened and closed by escapes": 's = \\u0022"\\uu0022\n a·\n ""\\u0022;¬\n',
  "comments ended by escapes": '// \\u000a s = """\n a·\n """; /* \\u002a/ t = """\n b·\n """;¬\n',
  "an escaped backslash before a u": '// \\\\u000a """¬\ns = "\\u005c"";¬\n',
  "an unclosed text block": 'a;¬\ns = """·\n a·\n',
  "an unclosed string": 'a;¬\ns = "·\n a·\n',
});

testTabs("A.java", {
  "the margin and past it": ['"""\n\t\t\ta\n\t\t"""', "safe", '"""\n  \\ta\n  """'],
  "the end of a line": ['"""\n a\t\n """', "safe", '"""\n a\n """'],
  "the line of the closing quotes": ['"""\n a"\t"""', "safe", '"""\n a" """'],
  "a continued line": ['"""\n a\t\\\n """', "safe", '"""\n a\\t\\\n """'],
  "a broken continuation": ['"""\n a\\\t\n """', "unsafe"],
  "a block with wide spaces": ['"""\n a\t\u3000\n """', "unsafe"],
  "a block with an escaped line break": ['"""\n a\t\\u000a\n """', "unsafe"],
  "the margin of tab-indented code": ['\t"""\n\ta\n\t"""', "unreported"],
});

describe.skipIf(lacks("java"))("with Java", () => {
  test("fixes keep the values of text blocks", () => {
    const texts = literalTexts(["\n\t", "\n  ", "\n\t\t", "\\\\", "\\\n", "\\s", '" ', "\r", "\f", "\\u0020"], 120);
    const samples = texts.map((text) => `show(""" \n${text}"""); \n`);
    const valuesOf = (all) => {
      const show = "static void show(String s) { System.out.println(java.util.Arrays.toString(s.getBytes())); }";
      const cwd = scratch({ "A.java": `class A { ${show} public static void main(String[] a) {\n${all.join("")}} }` });
      return output(tool("java"), ["A.java"], { cwd }).trimEnd().split("\n");
    };
    expect(damage("A.java", samples, valuesOf)).toEqual([]);
  });
});

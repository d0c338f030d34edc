import { describe, expect, test } from "vitest";
import { MOST_REGIONS } from "../../server/src/core/model/outline";
import { damage } from "../support/documents";
import { findings, trimmed } from "../support/engine";
import { testLiteralCases } from "../support/literal-cases";
import { literalTexts, testTabs, testTrimming } from "../support/literal-samples";
import { lacks, output, tool } from "../support/programs";
import { scratch } from "../support/scratch";

testLiteralCases("go");

testTrimming("a.go", {
  "a backslash is no escape in a raw string": "a := `\\`¬\nb := `·\n`¬\n",
  "a lone CR ends no comment": "// a\r`¬\nb := 1¬\n",
  "a comment that is no C source": '// a \\¬\nimport "fmt"¬\nvar c = "C"¬\n',
  "a cgo preamble": '/*¬\n#define A \\·\n 1¬\n*/\nimport "C"¬\n// a \\¬\n',
  "a cgo preamble in a group": 'import (¬\n\t// #define A \\·\n\t// 1¬\n\t"C"¬\n)\n',
  "a raw string in a cgo preamble": '// int a;¬\n// char *s = R"(·\n// )";\nimport "C"¬\n',
  "an unclosed raw string": "a := 1¬\nb := `·\nc·\n",
  "an unclosed string": 'a := 1¬\nb := "·\nc·\n',
  "an unclosed comment": "a := 1¬\n/*·\n",
});

testTabs("a.go", {
  "a raw string": ["return `a\tb\n`", "suggested", 'return (`a` + "\\t" + `b\n`)'],
  "a struct tag": ['A []int `a:"\\"\tb\n`', "suggested", 'A []int "a:\\"\\\\\\"\\tb\\n"'],
  "a line's indentation": ["a := `\n\t\tb\n`", "unreported"],
  "a raw string of one line": ["a := `\t`\n", "unreported"],
});

test("what follows more literals than an outline holds is in doubt", () => {
  const literals = "`\n`".repeat(MOST_REGIONS);
  expect(findings("a.go", `a \n${literals} \n\` \n\` \n`).map((finding) => finding.split(" ").at(-1))).toEqual([
    "safe",
    "safe",
    "unsafe",
    "unsafe",
  ]);
});

describe.skipIf(lacks("go"))("with the Go compiler", () => {
  const go = (files, ...args) => output(tool("go"), args, { cwd: scratch(files), env: { CGO_ENABLED: "0" } });

  test("fixes keep the values of raw strings and struct tags", () => {
    const texts = literalTexts(["\\", '"', "'", "\r", "//", "é"], 30);
    const samples = [
      ...texts.map((text) => `show(\`${text}\`) \n`),
      ...texts.map((text) => `show(reflect.TypeOf(struct{ A *int \`${text}\` }{}).Field(0).Tag) \n`),
      "show(`a\tb\n`[1:]) \n",
      "show(reflect.TypeOf(struct{ A func() /* */ `a\tb\n` }{}).Field(0).Tag) \n",
    ];
    const valuesOf = (all) => {
      const head = 'package main\nimport ("fmt"; "reflect")\nfunc show(s any) { fmt.Printf("%q\\n", s) }\n';
      return go({ "a.go": `${head}func main() {\n${all.join("")}}\n` }, "run", "a.go")
        .trimEnd()
        .split("\n");
    };
    expect(damage("a.go", samples, valuesOf)).toEqual([]);
  });

  test("trimming an example's output comment does not change what is expected", () => {
    const example = "package a\nfunc Example() {\n\t// Output: \n\t// a \n\t// b\t\n}\n";
    const reader = `package main
import ("fmt"; "go/doc"; "go/parser"; "go/token"; "os")
func main() {
  for _, name := range os.Args[1:] {
    file, _ := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments)
    fmt.Printf("%q", doc.Examples(file)[0].Output)
  }
}`;
    const after = trimmed("a_test.go", example);
    expect(after).not.toBe(example);
    expect(go({ "a.go": reader, before: example, after }, "run", "a.go", "before", "after")).toBe(
      '"a\\nb\\n"'.repeat(2),
    );
  });
});

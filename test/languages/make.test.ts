import { describe, expect, test } from "vitest";
import { damage, randomDocuments } from "../support/documents";
import { findings, trimmed } from "../support/engine";
import { lacks, run, tool } from "../support/programs";

test.each([
  ["values", "A = x \nB := \nC += y # c \nD = \\# \nt: E = z \n", "A = x \nB :=\nC += y # c\nD = \\# \nt: E = z \n"],
  ["a continued value", "A = x \\\n\ty \nt: a \\\n b \n", "A = x \\\n\ty \nt: a \\\n b\n"],
  ["a backslash", "# c \\ \nt: a\\ \n\techo \\ \n", "# c \\ \nt: a\\ \n\techo \\ \n"],
  [
    "define",
    "define A \nx \n define B\n endef \n\tendef \nendef \nt: \n",
    "define A\nx \n define B\n endef \n\tendef \nendef\nt:\n",
  ],
  ["recipes", "t: $(A:.c=.o) \n\tA=1 cc $@ \n\t\nu: ; B=1 cc \n", "t: $(A:.c=.o)\n\tA=1 cc $@\n\nu: ; B=1 cc\n"],
  ["an empty recipe", "t:\n\t\nA = 1\n\t\n", "t:\n\t\nA = 1\n\n"],
  [
    "conditionals",
    "ifeq ($(A),=) \n\tB = x \nelse \n\tB = y \nendif \n",
    "ifeq ($(A),=)\n\tB = x \nelse\n\tB = y \nendif\n",
  ],
  [
    "recipes in conditionals",
    "t:\nifdef A\n\tcc -a=1 \nelse\n\tcc -b=1 \nendif\n\tcc -c=1 \n",
    "t:\nifdef A\n\tcc -a=1\nelse\n\tcc -b=1\nendif\n\tcc -c=1\n",
  ],
  ["a rule in one branch", "ifdef A\nt:\nendif\n\tB = x \n", "ifdef A\nt:\nendif\n\tB = x \n"],
  [".ONESHELL", "t: \n\tcat <<E\n\tx \n\tE\n.ONESHELL:\n", "t:\n\tcat <<E\n\tx \n\tE\n.ONESHELL:\n"],
  ["another recipe prefix", "t: \n.RECIPEPREFIX = >\nu:\n\tA = x \n", "t:\n.RECIPEPREFIX = >\nu:\n\tA = x \n"],
  ["an unclosed define", "t: \ndefine A\nx \n", "t:\ndefine A\nx \n"],
  ["Automake", "@SET_MAKE@ \nif A \n@A_TRUE@B = x \nendif \n", "@SET_MAKE@ \nif A\n@A_TRUE@B = x \nendif\n"],
])("trims around %s", (_, source, expected) => {
  expect(trimmed("Makefile", source)).toBe(expected);
});

test.each(["GNUmakefile", "a.mk", "Makefile.in", "Makefile.am", "Makefile.inc", "debian/rules"])("knows %s", (name) => {
  expect(findings(name, "#!/usr/bin/make -f\nA = x\ty \n")).toEqual(["2:8 trailing-whitespace-in-literal unsafe"]);
});

describe.skipIf(lacks("make"))("with GNU Make", () => {
  const lines = [
    "A = x",
    "A += y # c",
    "B := $(A)",
    "B =",
    "t: B = z",
    "t:",
    "t:",
    "\t@echo [$(A)]",
    "\tA = w",
    "\t",
    "",
  ];
  const blocks = [
    "define B\nx \nendef",
    "ifdef A\n\tB = v \nendif",
    "ifdef A\nt:\nelse\n\tB = u \nendif",
    "ifndef A\nA = s\nendif",
    "# c",
    "A = a\\#",
  ];
  const report = "all: t\n\t@: $(info [$(A)] [$(B)])\n.DEFAULT:\n\t@echo default\n";

  function read(text) {
    const args = ["-rs", "-f", "-", "--eval", report, "all"];
    const { status, stdout } = run(tool("make"), args, { input: text });
    return status === 0 ? stdout : null;
  }

  test("fixes keep the variables and what the recipes print", () => {
    const documents = randomDocuments(
      [
        [...lines, ...blocks],
        ["", "", "", " \\"],
      ],
      { count: 80, most: 5 },
    );
    expect(damage("Makefile", documents, (texts) => texts.map(read))).toEqual([]);
  });
});

// One file of 20 MB in each awkward shape, for every lexer, checked and fixed.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { languageByName } from "../server/src/core/languages/detect";
import { LANGUAGES } from "../server/src/core/languages/table";
import { type Cost, hemline, measure, verdict } from "./measure";

const SIZE = 20_000_000;

type Pair = readonly [open: string, close: string];

interface Syntax {
  /** The deepest thing that the language has. */
  readonly nesting?: Pair;
  readonly literal?: Pair;
  /** What each line of the literal starts with. */
  readonly margin?: string;
}

const TEMPLATES: Syntax = { nesting: ["`${", "}`"], literal: ["a = `\n", "`;"] };
const SHELL: Syntax = { nesting: ['"$(', ')"'], literal: ["cat <<END\n", "END"] };
const PYTHON: Syntax = { nesting: ['f"{', '}"'], literal: ['a = """\n', '"""'] };
const MARKDOWN: Syntax = { nesting: ["> ", ""], literal: ["```\n", "```"] };
const MARKUP: Syntax = { nesting: ["<a>", "</a>"], literal: ["<pre>\n", "</pre>"] };

const SYNTAX: Readonly<Record<string, Syntax>> = {
  "a.zig": { literal: ["const a =\n", ";"], margin: "    \\\\" },
  "a.zon": { literal: [".{\n", "}"], margin: "    \\\\" },
  "a.js": TEMPLATES,
  "a.ts": TEMPLATES,
  "a.tsx": { ...TEMPLATES, nesting: ["<a>{", "}</a>"] },
  "a.py": PYTHON,
  "a.bzl": PYTHON,
  "a.go": { literal: ["var a = `\n", "`"] },
  "a.rs": { nesting: ["/*", "*/"], literal: ['const A: &str = "\n', '";'] },
  "a.java": { literal: ['String a = """\n', '""";'] },
  "a.cpp": { literal: ['auto a = R"(\n', ')";'] },
  "a.sh": SHELL,
  "a.bash": SHELL,
  "a.zsh": SHELL,
  "a.rb": { nesting: ['"#{', '}"'], literal: ["a = <<~END\n", "END"] },
  "a.php": { nesting: ['"{$a[', ']}"'], literal: ["$a = <<<END\n", "END;"] },
  "a.lua": { literal: ["a = [[\n", "]]"] },
  "a.yaml": { nesting: ["[", "]"], literal: ["a: |\n", "b: 1"], margin: "  " },
  "a.toml": { nesting: ["[", "]"], literal: ['a = """\n', '"""'] },
  "a.md": MARKDOWN,
  "a.mdx": MARKDOWN,
  "a.mk": { nesting: ["$(", ")"], literal: ["define A\n", "endef"] },
  "a.html": MARKUP,
  "a.xml": MARKUP,
};

const LINE = 'value = call(first, "second") + 3;';

function filled(piece: string, length: number): string {
  return piece.repeat(Math.floor(length / piece.length));
}

/** Each makes a text of about `size` bytes. The counts in the names are those at 20 MB. */
const SHAPES: Readonly<Record<string, (size: number, syntax: Syntax) => string>> = {
  "ordinary text": (size) => filled(`${LINE}\n`, size),
  "one long line": (size) => filled(`${LINE}\t`, size),
  "one long run of blanks": (size) => `a${filled(" \t", size)}b`,
  "a million trailing blanks": (size) => filled("value = first + 3; \n", size),
  "a million odd endings": (size) => filled("a = b + 3\r\nc = d + 4\n", size),
  "nested half a million deep": (size, { nesting: [open, close] = ["(", ")"] }) =>
    `${open.repeat(size / 40)}a${close.repeat(size / 40)}\n`,
  "a literal of 200,000 tab lines": (size, { literal: [open, close] = ['"', '"'], margin = "" }) =>
    open + filled(`${`${margin}name\tvalue`.padEnd(99, ".")}\n`, size) + close,
};

function textOf(shape: string, name: string, size: number): string {
  const text = (SHAPES[shape] as (typeof SHAPES)[string])(size, SYNTAX[name] ?? {});
  const rest = filled(`${LINE}\n`, Math.max(0, size - text.length));
  // The last blank makes sure that the file is lexed.
  return `${name === "a.php" ? "<?php\n" : ""}${text}\n${rest}a \n`;
}

/** A file name for each language that has a lexer, and one of plain text. */
function fileNames(): string[] {
  const names = LANGUAGES.filter(({ lex }) => lex).map(
    (language) =>
      Object.keys(SYNTAX).find((name) => languageByName(name) === language) ??
      language.fileNames?.[0] ??
      `a.${language.extensions?.[0] ?? "unknown"}`,
  );
  return [...names, "a.txt"];
}

interface Result extends Cost {
  readonly label: string;
  readonly growth: number;
}

function measureFile(name: string, text: string, flags: readonly string[]): Cost {
  const folder = mkdtempSync(join(tmpdir(), "hemline-bench-"));
  try {
    writeFileSync(join(folder, name), text);
    return measure(folder, hemline("check", name, ...flags));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function measureShape(shape: string, name: string): Result[] {
  const [small, large] = [textOf(shape, name, SIZE / 10), textOf(shape, name, SIZE)];
  return [[], ["--fix"]].map((flags) => {
    const cost = measureFile(name, large, flags);
    return { ...cost, label: [name, ...flags].join(" "), growth: cost.cpu / measureFile(name, small, flags).cpu };
  });
}

export function benchShapes(): void {
  const names = fileNames();
  console.log(`\nOne 20 MB file: the worst of ${names.length} languages, with and without --fix (single runs)`);
  let holds = true;
  for (const shape of Object.keys(SHAPES)) {
    const results = names.flatMap((name) => measureShape(shape, name));
    const worst = (key: "cpu" | "megabytes" | "growth", digits: number, unit: string): string => {
      const result = results.reduce((a, b) => (b[key] > a[key] ? b : a));
      return `${result[key].toFixed(digits)} ${unit} (${result.label})`;
    };
    const figures = [worst("cpu", 2, "s of CPU"), worst("megabytes", 0, "MB"), worst("growth", 1, "times 2 MB")];
    console.log(`  ${shape.padEnd(32)}${figures.join(", ")}`);
    holds &&= results.every(({ cpu, megabytes, growth }) => cpu < 4 && megabytes < 600 && growth <= 12);
  }
  console.log(`  ${verdict(holds, "4 s of CPU, 600 MB and 12 times the cost of 2 MB")}`);
}

// Swift's compiler prints the syntax tree of each file, with the value of every string but those in attributes.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import type { LanguageReader, Reading, ScratchFile } from "../reader";

/** Debian has the package since version 13. Elsewhere, put Swift 6.0's `swiftc` on the PATH. */
const SWIFT: Toolchain = { name: "swiftc", debian: "swiftlang", onDemand: true };

const DUMP = ["-frontend", "-dump-parse", "-enable-bare-slash-regex", "-diagnostic-style", "llvm"];
/** A tree is some twenty times as long as its file, and all the trees of a run must fit one string. */
const FILES_IN_A_RUN = 200;

/** Swift 6.0 crashes as it prints a closure or a hole in an extension, so each is shown to it as a structure. */
const EXTENSION = /extension (?<=^[ \t]*(?:@?\w+ )*extension )(?:\[[^\]\n]*\]|[^:{\n"])+?(?=:| where\b| *\{|[ \t]*$)/gm;
const TREE_START = /(?=\(source_file "\d+\.swift")/;
const FIELD = / (?:value|text|name|field)="[^"\\]*(?:\\.[^"\\]*)*"/g;
/** Code at the top level is allowed in a script, and any of these files may be one. */
const ERROR = /^\d+\.swift(?=:\d+:\d+: error: (?!.*(?:at the top level|only in the main file)))/gm;
/** A pattern is printed as written. That one of several lines ignores these is the language's rule, taken on trust. */
const END_OF_PATTERN_LINE = /(\\\\(?:\\.|.))|(?: |\\t)*(?:\\x0D)?(\\n)|(\\.)/g;

function readingOf(tree: string): Reading {
  const fields = tree.match(FIELD) ?? [];
  return {
    values: fields.map((each) => (each.startsWith(" text") ? each.replace(END_OF_PATTERN_LINE, "$1$2$3") : each)),
  };
}

function readInOneRun(files: readonly ScratchFile[], folder: string): (Reading | null)[] {
  // The compiler wants no two files of one name.
  const names = files.map((_, index) => `${index}.swift`);
  for (const [index, { text }] of files.entries()) {
    writeFileSync(join(folder, `${index}.swift`), text.replace(EXTENSION, "struct Extension"));
  }
  const args = [...DUMP, ...names.flatMap((name) => ["-primary-file", name])];
  const options = { cwd: folder, encoding: "latin1", maxBuffer: 2 ** 31 } as const;
  const { stdout, stderr, error, signal } = spawnSync(requireTool(SWIFT), args, options);
  const trees = error || signal ? [] : stdout.split(TREE_START);
  if (trees.length !== files.length || stdout === "") throw new Error(`swiftc failed:\n${error ?? stderr}`);
  const rejected = new Set(stderr.match(ERROR));
  return trees.map((tree, index) => (rejected.has(`${index}.swift`) ? null : readingOf(tree)));
}

export const reader: LanguageReader = {
  name: "Swift's -dump-parse",
  languages: ["Swift"],
  tools: [SWIFT],
  resolvesEscapes: true,
  // A blank is an error after a string's opener, and on an empty line of the string unless it fills the margin.
  isFragile: (line, text) => (line === "" ? text.includes('"""') : line.endsWith('"""')),
  read(files, folder): (Reading | null)[] {
    const readings: (Reading | null)[] = [];
    for (let from = 0; from < files.length; from += FILES_IN_A_RUN) {
      readings.push(...readInOneRun(files.slice(from, from + FILES_IN_A_RUN), folder));
    }
    return readings;
  },
};

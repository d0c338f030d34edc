// Swift's compiler prints the syntax tree of each file, with the value of every string but those in attributes.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import type { LanguageReader, Reading, ScratchFile } from "../reader";

/** Debian has the package since version 13. Elsewhere, put Swift 6.0's `swiftc` on the PATH. */
const SWIFT: Toolchain = { name: "swiftc", debian: "swiftlang", onDemand: true };

const DUMP = ["-frontend", "-dump-parse", "-enable-bare-slash-regex", "-diagnostic-style", "llvm"];
/** Bounds a command line, and the work that a crash wastes. */
const FILES_IN_A_RUN = 200;

/** Swift 6.0 crashes as it prints a closure or a hole in an extension, so each is shown to it as a structure. */
const EXTENSION = /extension (?<=^[ \t]*(?:@?\w+ )*extension )(?:\[[^\]\n]*\]|[^:{\n"])+?(?=:| where\b| *\{|[ \t]*$)/gm;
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

/** Reads from the file at `from` on, and stops at one that makes the compiler crash. That one counts as rejected. */
function readInOneRun(files: readonly ScratchFile[], from: number, folder: string): (Reading | null)[] {
  // The compiler wants no two files of one name.
  const names = files.slice(from, from + FILES_IN_A_RUN).map(({ text }, index) => {
    const name = `${from + index}.swift`;
    writeFileSync(join(folder, name), text.replace(EXTENSION, "struct Extension"));
    return name;
  });
  const args = [...DUMP, ...names.flatMap((name) => ["-primary-file", name, "-o", `${name}.tree`])];
  const env = { ...process.env, LLVM_DISABLE_SYMBOLIZATION: "1" };
  const options = { cwd: folder, env, encoding: "latin1", maxBuffer: 2 ** 31 } as const;
  const { stderr, error, signal } = spawnSync(requireTool(SWIFT), args, options);
  const rejected = new Set(stderr?.match(ERROR));
  const readings: (Reading | null)[] = [];
  for (const name of names) {
    const tree = join(folder, `${name}.tree`);
    if (existsSync(tree)) readings.push(rejected.has(name) ? null : readingOf(readFileSync(tree, "latin1")));
    else if (signal) return [...readings, null];
    else throw new Error(`swiftc failed:\n${error ?? stderr}`);
  }
  return readings;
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
    while (readings.length < files.length) readings.push(...readInOneRun(files, readings.length, folder));
    return readings;
  },
};

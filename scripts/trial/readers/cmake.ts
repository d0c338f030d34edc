// CMake cannot list a file's arguments without running it. So each command is renamed to a function that does nothing,
// and CMake's trace prints the arguments that it gets.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import type { LanguageReader, Reading, ScratchFile } from "../reader";
import { resumingAfterRejections } from "../resume";

const CMAKE: Toolchain = { name: "cmake", debian: "cmake", conda: "cmake" };
const PREFIX = "hemline_idle_";
const END_OF_FILE = "hemline_end";
/** CMake takes a command only at the start of a line. A match in a literal loses its prefix again in the trace. */
const COMMAND = /(?<![^\n])([ \t\r]*)([A-Za-z_]\w*)(?=[ \t\r]*\()/g;

interface IdleFile {
  readonly path: string;
  readonly commands: readonly string[];
}

/** Without braces, a reference to a variable stays text. */
function madeIdle({ path, text }: ScratchFile): IdleFile {
  const plain = text.replace(/^\ufeff/, "").replaceAll("{", "<");
  writeFileSync(path, plain.replace(COMMAND, `$1${PREFIX}$2`));
  return { path, commands: Array.from(plain.matchAll(COMMAND), ([, , name]) => PREFIX + name) };
}

function trace(files: readonly IdleFile[], folder: string): Reading[] {
  const [script, log] = [join(folder, "all.cmake"), join(folder, "trace.json")];
  const functions = [...new Set(files.flatMap(({ commands }) => commands)), END_OF_FILE];
  const lines = [
    "cmake_minimum_required(VERSION 3.17)",
    ...functions.map((name) => `function(${name})\nendfunction()`),
    ...files.map(({ path }) => `include([==[${path}]==])\n${END_OF_FILE}()`),
  ];
  writeFileSync(script, lines.join("\n"));
  const options = ["--trace-expand", "--trace-format=json-v1", `--trace-redirect=${log}`];
  spawnSync(requireTool(CMAKE), [...options, "-P", script], { stdio: "ignore" });

  const readings: Reading[] = [];
  let values: string[] = [];
  for (const line of readFileSync(log, "utf8").trimEnd().split("\n")) {
    const { cmd = "", args = [] }: { cmd?: string; args?: string[] } = JSON.parse(line);
    if (cmd.startsWith(PREFIX)) values.push(...[cmd, ...args].map((value) => value.replaceAll(PREFIX, "")));
    else if (cmd === END_OF_FILE) {
      readings.push({ values });
      values = [];
    }
  }
  return readings;
}

export const reader: LanguageReader = {
  name: "CMake's trace of commands that do nothing",
  languages: ["CMake"],
  tools: [CMAKE],
  resolvesEscapes: true,
  read: (files, folder) => resumingAfterRejections(files.map(madeIdle), (some) => trace(some, folder)),
};

// `nix-instantiate --parse` evaluates nothing, and prints each file on one line, with the values of its strings.
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import type { LanguageReader, Reading, ScratchFile } from "../reader";
import { resumingAfterRejections } from "../resume";

const NIX: Toolchain = { name: "nix-instantiate", debian: "nix-bin", onDemand: true };
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
/** An escape in an indented string is printed as a string of its own, in a sum. */
const SUM_OR_WORD = new RegExp(`${STRING}(?: \\+ ${STRING})*|[^" ,;()]+`, "gs");

/** The parser makes paths absolute. It prints names in an order that depends on the files before, so all are sorted. */
function valuesOf(printed: string, path: string, folder: string): string[] {
  const values = printed.replaceAll(dirname(path), ".").replaceAll(folder, "..").match(SUM_OR_WORD) ?? [];
  return values.map((value) => value.replace(/\\.|" \+ "/gs, withoutJoint)).sort();
}

function withoutJoint(match: string): string {
  return match.startsWith('"') ? "" : match;
}

function parse(files: readonly ScratchFile[], folder: string): Reading[] {
  const args = ["--store", "dummy://", "--parse", ...files.map(({ path }) => path)];
  const { stdout, error } = spawnSync(requireTool(NIX), args, { encoding: "utf8", maxBuffer: 2 ** 29 });
  if (error) throw error;
  const lines = stdout.split("\n").slice(0, -1);
  return lines.map((line, index) => ({ values: valuesOf(line, files[index]?.path as string, folder) }));
}

export const reader: LanguageReader = {
  name: "nix-instantiate --parse",
  languages: ["Nix"],
  tools: [NIX],
  resolvesEscapes: true,
  isFragile: () => false,
  read: (files, folder) => resumingAfterRejections(files, (some) => parse(some, folder)),
};

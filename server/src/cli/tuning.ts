// On many small files, V8's optimiser and its helper threads cost more than they save: holding them back spares a
// quarter of the benchmark's CPU. Only a flag that V8 reads anew at each use belongs here. Others cannot change safely in
// a run: after `--no-regexp-tier-up`, a pattern that has already run once can crash Node.
import { v8 } from "../files/builtins";

/** A few large files do gain from the optimiser. */
export const MANY_FILES = 200;

/** By V8's version, because it complains of a flag that it does not know. These are Node 20, 22 and 24. */
const FLAGS: Readonly<Record<string, string>> = {
  "11.3": "--no-turbo-inlining --interrupt-budget=1000000 --no-parallel-scavenge --semi-space-growth-factor=16",
  "12.4": "--no-turbo-inlining",
  "13.6": "--no-turbo-inlining",
};

export function tuneForManyFiles(): void {
  const flags = FLAGS[process.versions.v8.split(".", 2).join(".")];
  if (flags) v8().setFlagsFromString(flags);
}

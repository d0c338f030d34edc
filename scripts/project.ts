import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";

export const ROOT: string = resolve(__dirname, "..");
export const DIST: string = join(ROOT, "dist");
export const BIN: string = join(DIST, "hemline.js");

/** Runs Node on this terminal, and returns its exit code. */
export function runNode(args: readonly string[], cwd: string = ROOT): number {
  return spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 1;
}

export function runScript(name: string): number {
  return runNode(["--import", "tsx", join("scripts", `${name}.ts`)]);
}

export const VITEST: string = join(ROOT, "node_modules", "vitest", "vitest.mjs");

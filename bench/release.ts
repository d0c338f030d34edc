// A build of the first release, against which the budget for CPU is measured.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runNode } from "../scripts/project";
import { requireTool, TOOLS_FOLDER } from "../scripts/tools";

export const FIRST_RELEASE = "b11e665";

/** The path of its command. It is built once from this clone's history, with this checkout's packages. */
export function firstReleaseBin(): string {
  const folder = join(TOOLS_FOLDER, `hemline-${FIRST_RELEASE}`);
  const bin = join(folder, "dist", "hemline.js");
  if (existsSync(bin)) return bin;
  const archive = spawnSync(requireTool("git"), ["archive", FIRST_RELEASE], { cwd: ROOT, maxBuffer: 1 << 28 });
  if (archive.status !== 0) throw new Error(`This clone lacks commit ${FIRST_RELEASE}. Run "git fetch --unshallow".`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  spawnSync(requireTool("tar"), ["-x"], { cwd: folder, input: archive.stdout });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  if (runNode(["--import", "tsx", join("scripts", "build.ts")], folder) !== 0) {
    throw new Error(`Commit ${FIRST_RELEASE} did not build.`);
  }
  return bin;
}

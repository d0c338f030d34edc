// Runs the command's bundle once, so that V8 has compiled what a check needs, and stores that bytecode.
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bytecodePathOf, loadBundle } from "../server/src/bundle";
import { DIST, ROOT } from "./project";

const path = join(DIST, "cli.js");
const { exports, script } = loadBundle<typeof import("../server/src/cli/main")>(path);

void exports.main(["check", join(ROOT, "examples")]).then(() => {
  const draft = `${bytecodePathOf(path)}.${process.pid}`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, bytecodePathOf(path));
  process.exitCode = 0;
});

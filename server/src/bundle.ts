// Loads a bundle with the bytecode that the build left beside it. Compiling it afresh adds a third to a run on a few
// files. V8 takes only bytecode that its own version made, and otherwise compiles the source as usual.
import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

export function bytecodePathOf(bundlePath: string): string {
  return `${bundlePath}.bytecode`;
}

export function loadBundle<Exports>(path: string): { exports: Exports; script: Script } {
  const bytecode = bytecodePathOf(path);
  const script = new Script(`(function (module, require, __dirname) {${readFileSync(path, "utf8")}\n})`, {
    filename: path,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const loaded = { exports: {} as Exports };
  script.runInThisContext()(loaded, require, dirname(path));
  return { exports: loaded.exports, script };
}

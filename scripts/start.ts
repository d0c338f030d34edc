// Shows the main job on a scratch copy of the examples, or checks the paths that it is given.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BIN, ROOT, runNode, runScript } from "./project";

function hemline(cwd: string, args: readonly string[]): number {
  return runNode([BIN, ...args], cwd);
}

function demonstrate(): number {
  const folder = mkdtempSync(join(tmpdir(), "hemline-examples-"));
  try {
    cpSync(join(ROOT, "examples", "faults"), folder, { recursive: true });
    const expectations: [args: string[], exitCode: number][] = [
      [["check"], 1],
      [["check", "--diff"], 1],
      [["check", "--fix"], 0],
    ];
    console.log("Working on a scratch copy of examples/faults.");
    for (const [args, exitCode] of expectations) {
      console.log(`\n$ hemline ${args.join(" ")}`);
      if (hemline(folder, args) !== exitCode) return 1;
    }
    console.log("\nTo check a folder of your own: npm start -- PATH");
    return 0;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const args = process.argv.slice(2);
// npm starts scripts at the top of the project, and says in INIT_CWD where the user was.
process.exitCode =
  runScript("build") || (args.length > 0 ? hemline(process.env.INIT_CWD ?? ROOT, ["check", ...args]) : demonstrate());

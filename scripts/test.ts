// Installs the real tools, then runs the checks and the tests. Arguments go to Vitest, as filters on file names.
// With --all-tools, the large toolchains are installed too, and the tests that need them run.
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BIN, ROOT, runNode, runScript, VITEST } from "./project";
import { installTool, isWanted, TOOL_NAMES, toolchainOf } from "./tools";
import { READER_NAMES, readerNamed } from "./trial/catalog";

const ALL_TOOLS = "--all-tools";

interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

interface VitestReport {
  readonly testResults: readonly { status: string; assertionResults: readonly { status: string }[] }[];
}

function installTools(): number {
  try {
    const tools = new Set([...TOOL_NAMES, ...READER_NAMES.flatMap((name) => readerNamed(name).tools)]);
    const missing = [...tools]
      .filter((tool) => isWanted(tool) && installTool(tool) === undefined)
      .map((tool) => toolchainOf(tool).name);
    if (missing.length > 0)
      console.log(`Not on this machine: ${missing.join(", ")}. With micromamba most install themselves.`);
    return 0;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return 1;
  }
}

const CHECKS: Readonly<Record<string, () => number>> = {
  Tools: installTools,
  Linter: () =>
    runNode([join("node_modules", "@biomejs", "biome", "bin", "biome"), "check", "--error-on-warnings", "."]),
  "Type checker": () => runNode([join("node_modules", "typescript", "bin", "tsc")]),
  Build: () => runScript("build"),
  "Hemline on its own source": () => runNode([BIN, "check"]),
};

function runVitest(tally: Tally): void {
  const reportPath = join(ROOT, "out", "vitest.json");
  mkdirSync(join(ROOT, "out"), { recursive: true });
  rmSync(reportPath, { force: true });
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${reportPath}`];
  const filters = process.argv.slice(2).filter((argument) => argument !== ALL_TOOLS);
  const exitCode = runNode([VITEST, "run", ...reporters, ...filters]);
  const files = existsSync(reportPath)
    ? (JSON.parse(readFileSync(reportPath, "utf8")) as VitestReport).testResults
    : [];
  const failedBefore = tally.failed;
  for (const { status, assertionResults } of files) {
    const count = (wanted: string): number => assertionResults.filter((result) => result.status === wanted).length;
    tally.passed += count("passed");
    // A file can fail while it loads or in a hook, with no test to show for it.
    tally.failed += Math.max(count("failed"), status === "failed" ? 1 : 0);
    tally.skipped += assertionResults.length - count("passed") - count("failed");
  }
  if (exitCode !== 0 && tally.failed === failedBefore) tally.failed++;
}

if (process.argv.includes(ALL_TOOLS)) process.env.HEMLINE_ALL_TOOLS = "1";
const tally: Tally = { passed: 0, failed: 0, skipped: 0 };
for (const [name, runCheck] of Object.entries(CHECKS)) {
  console.log(`\n== ${name}`);
  if (runCheck() === 0) tally.passed++;
  else tally.failed++;
}
console.log("\n== Tests");
runVitest(tally);
if (tally.skipped > 0) console.log(`Tests that did not run: ${tally.skipped}`);
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 ? 0 : 1;

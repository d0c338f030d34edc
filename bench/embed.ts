// What `hemline embed` costs for each target: a first run, and a second that finds nothing to do.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BIN } from "../scripts/project";
import { TARGETS } from "../server/src/embed/targets/table";

interface Cost {
  readonly wall: number;
  readonly cpu: number;
  readonly megabytes: number;
}

const RUNS = 3;
const FOLDERS = [
  { name: "5,000 files of 4 KB", count: 5000, size: 4096 },
  { name: "One file of 50 MB", count: 1, size: 50_000_000 },
];
/** Makes the measured process report on itself, on a descriptor of its own. */
const REPORTER = 'process.on("exit", () => require("fs").writeSync(3, JSON.stringify(process.resourceUsage())));';

function makeFolder(folder: string, count: number, size: number): void {
  for (let index = 0; index < count; index++) {
    const parent = join(folder, `chunks-${index % 50}`);
    mkdirSync(parent, { recursive: true });
    writeFileSync(join(parent, `${index}.bin`), randomBytes(size));
  }
}

function measure(cwd: string, target: string): Cost {
  const args = ["--require", "./reporter.cjs", BIN, "embed", "site", "--target", target, "--out", "out/assets"];
  const start = performance.now();
  const result = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const wall = (performance.now() - start) / 1000;
  if (result.status !== 0) throw new Error(`hemline embed failed:\n${result.stderr}`);
  const usage = JSON.parse(result.output[3] as string) as NodeJS.ResourceUsage;
  return { wall, cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: (usage.maxRSS * 1024) / 1e6 };
}

function summary(costs: readonly Cost[]): string {
  const median = (key: keyof Cost): number => costs.map((cost) => cost[key]).sort((a, b) => a - b)[RUNS >> 1] as number;
  return `${median("wall").toFixed(2)} s, ${median("cpu").toFixed(2)} s of CPU, ${median("megabytes").toFixed(0)} MB`;
}

export async function benchEmbed(): Promise<void> {
  for (const { name, count, size } of FOLDERS) {
    const cwd = mkdtempSync(join(tmpdir(), "hemline-bench-"));
    try {
      writeFileSync(join(cwd, "reporter.cjs"), REPORTER);
      makeFolder(join(cwd, "site"), count, size);
      console.log(`\nEmbedding: ${name} (median of ${RUNS})`);
      for (const target of TARGETS) {
        const first = Array.from({ length: RUNS }, () => {
          rmSync(join(cwd, "out"), { recursive: true, force: true });
          return measure(cwd, target.name);
        });
        const again = Array.from({ length: RUNS }, () => measure(cwd, target.name));
        console.log(`  ${target.name.padEnd(12)} first: ${summary(first).padEnd(32)} unchanged: ${summary(again)}`);
      }
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  }
}

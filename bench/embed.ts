// What `hemline embed` costs for each target: a first run, and a second that finds nothing to do.
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TARGETS } from "../server/src/embed/targets/table";
import { type Cost, describeCost, hemline, measure, medianCost, verdict } from "./measure";

const RUNS = 3;
const FOLDERS = [
  {
    name: "5,000 files of 4 KB",
    count: 5000,
    size: 4096,
    target: "2 s",
    holds: ({ wall }: Cost): boolean => wall <= 2,
  },
  {
    name: "one file of 50 MB",
    count: 1,
    size: 50e6,
    target: "400 MB",
    holds: ({ megabytes }: Cost): boolean => megabytes < 400,
  },
];

function makeFolder(folder: string, count: number, size: number): void {
  for (let index = 0; index < count; index++) {
    const parent = join(folder, `chunks-${index % 50}`);
    mkdirSync(parent, { recursive: true });
    writeFileSync(join(parent, `${index}.bin`), randomBytes(size));
  }
}

function measureTarget(cwd: string, target: string): Cost {
  const run = (): Cost => measure(cwd, hemline("embed", "site", "--target", target, "--out", "out/assets"), [0]);
  const runAfresh = (): Cost => {
    rmSync(join(cwd, "out"), { recursive: true, force: true });
    return run();
  };
  const first = medianCost(Array.from({ length: RUNS }, runAfresh));
  const again = medianCost(Array.from({ length: RUNS }, run));
  console.log(`  ${target.padEnd(12)} first: ${describeCost(first)}; unchanged: ${describeCost(again)}`);
  return first;
}

export function benchEmbed(): void {
  for (const { name, count, size, target, holds } of FOLDERS) {
    const cwd = mkdtempSync(join(tmpdir(), "hemline-bench-"));
    try {
      makeFolder(join(cwd, "site"), count, size);
      console.log(`\nEmbedding ${name} (medians of ${RUNS})`);
      const costs = TARGETS.map((each) => measureTarget(cwd, each.name));
      console.log(`  ${verdict(costs.every(holds), target)}`);
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  }
}

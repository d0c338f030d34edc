// Runs the property tests of the lexers, the fixer and the decoder on fresh seeds: npm run fuzz -- [MINUTES]
import { randomInt } from "node:crypto";
import { runNode, VITEST } from "./project";

const minutes = Number(process.argv[2] ?? 5);
if (!(minutes > 0)) {
  console.error("Usage: npm run fuzz -- [MINUTES]");
  process.exit(2);
}

const deadline = Date.now() + minutes * 60_000;
process.env.HEMLINE_RUNS_FACTOR = "20";
do {
  process.env.HEMLINE_SEED = String(randomInt(2 ** 31));
  console.log(`HEMLINE_SEED=${process.env.HEMLINE_SEED} HEMLINE_RUNS_FACTOR=${process.env.HEMLINE_RUNS_FACTOR}`);
  process.exitCode = runNode([VITEST, "run", "test/properties"]);
} while (process.exitCode === 0 && Date.now() < deadline);

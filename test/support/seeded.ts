import fc from "fast-check";

/** `npm run fuzz` sets both. */
export const SEED = Number(process.env.HEMLINE_SEED ?? 1);
const RUNS_FACTOR = Number(process.env.HEMLINE_RUNS_FACTOR ?? 1);

export function forAll(runs, arbitrary, holds) {
  fc.assert(
    fc.property(arbitrary, (value) => void holds(value)),
    { seed: SEED, numRuns: runs * RUNS_FACTOR },
  );
}

/** For checks that put many samples through one run of another program. */
export function samples(count, arbitrary) {
  return fc.sample(arbitrary, { seed: SEED, numRuns: count });
}

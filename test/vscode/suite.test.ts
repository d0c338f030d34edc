import { expect, test } from "vitest";
import { runSuite } from "./run-suite";

// Vitest needs its tests' names before it runs any, so the editor runs while this file loads.
const results = await runSuite();

test.each(results.map(({ title, error }) => [title, error]))("%s", (_title, error) => {
  if (error !== undefined) expect.fail(error);
});

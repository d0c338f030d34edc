import { defineConfig } from "vitest/config";

// These files are not named *.test.ts, so that "npm test" leaves them to "npm run test:windows".
export default defineConfig({
  test: { include: ["test/windows/*.wine.ts"], fileParallelism: false, testTimeout: 600_000, hookTimeout: 900_000 },
});

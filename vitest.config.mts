import { defineConfig } from "vitest/config";
import { assemble } from "./scripts/assemble.mts";

export default defineConfig({
  plugins: [{ name: "wat", load: (path) => (path.endsWith(".wat") ? assemble(path) : undefined) }],
  test: {
    include: ["test/**/*.test.ts"],
    // Tests start real compilers and editors, which are slow on a cold cache. No test asserts on time.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});

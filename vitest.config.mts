import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests start real compilers and editors, which are slow on a cold cache. No test asserts on time.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});

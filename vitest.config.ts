import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build-first.ts",
    maxWorkers: "100%",
    // Many tests run a compiler.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});

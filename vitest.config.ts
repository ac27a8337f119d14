import { defineConfig } from "vitest/config";

// The converted suite, the differential tests and the browser tests have configurations of their own.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/upstream/suite/**", "test/browser/**", "**/*.jvm.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});

import { availableParallelism } from "node:os";
import { configDefaults, defineConfig } from "vitest/config";

// The converted suite, the differential tests and the browser tests have configurations of their own.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, "test/upstream/suite/**", "test/browser/**", "**/*.jvm.test.ts"],
    // Node loads the built package itself, as it does for a user, and much faster than Vite would.
    server: { deps: { external: [/\/dist\//] } },
    // vitest keeps a core free, which on two cores means one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});

import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/bundlers/*.built.ts"],
    globalSetup: "test/bundlers/install.ts",
    // Node loads the package and the bundlers itself, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

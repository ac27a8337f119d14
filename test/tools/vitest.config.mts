import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/tools/*.tool.ts"],
    globalSetup: "test/tools/install.ts",
    // Node loads the package and the tools itself, as it does for a user.
    server: { deps: { external: [/\/installed\//] } },
    testTimeout: 600_000,
  },
});

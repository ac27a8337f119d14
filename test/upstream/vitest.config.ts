import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

// The modes of the suite that `npm test` has no time for.
export default defineConfig({ test: { ...base.test, include: ["test/upstream/*.suite.ts"] } });

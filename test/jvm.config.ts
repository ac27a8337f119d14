import { defineConfig } from "vitest/config";
import base from "../vitest.config.ts";

// The tests that need a JDK.
export default defineConfig({ test: { ...base.test, include: ["test/**/*.jvm.test.ts"], exclude: [] } });

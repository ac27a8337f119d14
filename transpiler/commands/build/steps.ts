import type { BuildStep } from "./step.ts";

/** In order: each step sees what the earlier ones wrote. */
export const steps: readonly BuildStep[] = [];

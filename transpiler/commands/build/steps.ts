import { declarationsStep } from "../declarations/step.ts";
import { wordingStep } from "../wording/step.ts";
import type { BuildStep } from "./step.ts";

/** In order: each step sees what the earlier ones wrote. */
export const steps: readonly BuildStep[] = [wordingStep, declarationsStep];

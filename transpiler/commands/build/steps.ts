import { declarationsStep } from "../declarations/step.ts";
import { distStep } from "../dist/step.ts";
import { wordingStep } from "../wording/step.ts";
import { zonesStep } from "../zones/step.ts";
import type { BuildStep } from "./step.ts";

/** In order: each step sees what the earlier ones wrote. */
export const steps: readonly BuildStep[] = [wordingStep, zonesStep, declarationsStep, distStep];

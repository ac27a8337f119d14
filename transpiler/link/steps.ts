import { declarationsStep } from "../build/declarations/step.ts";
import { distStep } from "./step.ts";
import { localesStep } from "../build/locales/step.ts";
import { wordingStep } from "../build/wording/step.ts";
import { zonesStep } from "../build/zones/step.ts";
import type { BuildStep } from "../build/step.ts";

/** In order: each step sees what the earlier ones wrote. */
export const steps: readonly BuildStep[] = [wordingStep, zonesStep, localesStep, declarationsStep, distStep];

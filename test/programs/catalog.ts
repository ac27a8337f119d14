/** The test programs and their recorded output. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSources } from "../../transpiler/translate/sources.ts";
import type { SourceFile } from "../../transpiler/compiler/diagnostics.ts";
import { randomProgram } from "./random/program.ts";

/** Random programs whose output is recorded too, so that they run where there is no JDK. */
const RECORDED_SEEDS = [1, 2];

const folder = join(import.meta.dirname, "java");

export const sources: SourceFile[] = [...readSources(folder), ...RECORDED_SEEDS.map((seed) => randomProgram(seed))];

export function recordingPath(program: string): string {
  return join(folder, `${program.replaceAll(".", "/")}.out`);
}

export function recordingOf(program: string): string {
  const path = recordingPath(program);
  if (!existsSync(path)) throw new Error(`${program} has no recording: run npm run programs:record`);
  return readFileSync(path, "utf8");
}

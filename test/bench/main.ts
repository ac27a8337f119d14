import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../../transpiler/support/errors.ts";
import { AFTER_BIGINTS, CONTROL, JOBS, JVM, PEERS, PLAIN, SUBJECT } from "./jobs.ts";
import { checkMemory, checkParsing, checkStartUp } from "./limits.ts";
import { checkRegeneration } from "./regeneration.ts";
import type { Verdict } from "./report.ts";
import { checkSizes } from "./sizes.ts";
import { checkSpeed, type SpeedOptions } from "./speed.ts";

const CHECKS: Record<string, (options: SpeedOptions) => Verdict[] | Promise<Verdict[]>> = {
  speed: checkSpeed,
  "start-up": ({ quick }) => checkStartUp(quick),
  memory: ({ quick }) => checkMemory(quick),
  parsing: checkParsing,
  sizes: checkSizes,
  regeneration: checkRegeneration,
};
const CHOICES = {
  only: Object.keys(CHECKS),
  job: Object.keys(JOBS),
  library: [SUBJECT, ...PEERS, JVM, PLAIN, AFTER_BIGINTS, CONTROL],
};
const USAGE = [
  "Usage: npm run bench -- [--quick] [--only A,B] [--job A,B] [--library A,B]",
  ...Object.entries(CHOICES).map(([option, names]) => `  --${option.padEnd(8)} ${names.join(" ")}`),
].join("\n");

function readOptions() {
  const list = { type: "string" } as const;
  const flag = { type: "boolean", default: false } as const;
  try {
    return parseArgs({ options: { only: list, job: list, library: list, quick: flag, help: flag } }).values;
  } catch (error) {
    throw new UserError(`${(error as Error).message}\n${USAGE}`);
  }
}

function choose(option: keyof typeof CHOICES, given: string | undefined): string[] {
  const names = given?.split(",") ?? CHOICES[option];
  const unknown = names.find((name) => !CHOICES[option].includes(name));
  if (unknown !== undefined) throw new UserError(`Unknown value "${unknown}" for --${option}.\n${USAGE}`);
  return names;
}

await runCommand(async () => {
  const { only, job, library, quick, help } = readOptions();
  if (help) return console.log(USAGE);
  const checks = choose("only", only ?? (job || library ? "speed" : undefined));
  const options = { jobs: choose("job", job), libraries: choose("library", library), quick };
  if (!existsSync(new URL("../../dist/index.js", import.meta.url))) {
    throw new UserError("The package is not built. Run `npm run regenerate` first.");
  }

  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const check of checks) {
    for (const { text, holds } of await CHECKS[check](options)) {
      console.log(`${holds ? "ok  " : "FAIL"} ${text}`);
      if (!holds) process.exitCode = 1;
    }
  }
});

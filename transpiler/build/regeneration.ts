/** The main job: obtain, compile, patch, format, build, and then swap in or compare. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Choice, select, type Selection } from "../obtain/index.ts";
import { type LeftOut, ORIGIN, readLock, readOrigin, writeOrigin } from "../obtain/lock.ts";
import { tzdbOf } from "../obtain/provenance.ts";
import type { Zones } from "../obtain/zones.ts";
import { SOURCE_FOLDER } from "../patch/apply.ts";
import { UserError } from "../support/errors.ts";
import { phase, report } from "../support/progress.ts";
import { cacheFolder } from "../support/project.ts";
import { buildContext } from "./context.ts";
import { describeLeftOut, leftOutOf } from "./fast-paths.ts";
import { Formatter } from "./formatter.ts";
import { compileLibrary } from "./library.ts";
import { differences, hashOutput, MANIFEST, OUTPUT_FOLDERS, readManifest, writeManifest } from "./manifest.ts";
import { memoIn, noMemo } from "./memo.ts";
import { recover, staged, swapIn } from "./staging.ts";
import type { BuildStep } from "./step.ts";
import { zonesFor } from "./zones/select.ts";

export interface Options extends Choice {
  readonly root: string;
  readonly steps: readonly BuildStep[];
  /** Names of steps to leave out. */
  readonly skip?: readonly string[];
  readonly noFastPaths?: boolean;
  /** Do all work anew, as `check` always does. */
  readonly noCache?: boolean;
  readonly keepManifest?: boolean;
}

interface Inputs extends Selection {
  readonly zones?: Zones;
}

function obtainInputs(options: Options): Promise<Inputs> {
  return phase("Obtaining Joda-Time", async () => {
    const selection = await select(options.root, options);
    const isPin = options.version === undefined && options.from === undefined;
    return { ...selection, zones: await zonesFor(options.root, selection.library, isPin) };
  });
}

async function build<T>(
  options: Options,
  { library, zones }: Inputs,
  finish: (staging: string, leftOut: readonly LeftOut[]) => Promise<T>,
): Promise<T> {
  const { root, steps, skip = [] } = options;
  const compiled = await phase(`Compiling Joda-Time ${library.version} and patching in the overrides`, () =>
    compileLibrary(library, root, !options.noFastPaths),
  );
  const leftOut = await leftOutOf(root, compiled.review);
  const memo = options.noCache ? noMemo : memoIn(join(cacheFolder(root), "derived"));
  return staged(root, ["overrides", "package.json", "tsconfig.json", MANIFEST], async (staging) => {
    const formatter = new Formatter(memo);
    const versions = async () => ({
      joda: library.version,
      tzdb: zones?.tzdb ?? (await tzdbOf(cacheFolder(root), library)),
    });
    const context = buildContext(staging, { library, zones, versions }, compiled, formatter, memo);
    try {
      // The longest first, so that the workers end together.
      const files = compiled.files.toSorted((a, b) => b.text.length - a.text.length);
      await phase(`Formatting ${files.length} files`, () =>
        Promise.all(files.map(({ path, text }) => context.write(`${SOURCE_FOLDER}/${path}`, text))),
      );
      for (const step of steps) {
        if (!skip.includes(step.name)) await phase(`Building ${step.name}`, () => step.run(context));
      }
    } finally {
      await formatter.close();
    }
    if (leftOut.length > 0) report(describeLeftOut(leftOut));
    return finish(staging, leftOut);
  });
}

/** The flags that can make the output differ from the manifest's. */
function departures({ version, from, noFastPaths, skip = [], steps }: Options): string[] {
  const unknown = skip.find((name) => !steps.some((step) => step.name === name));
  if (unknown !== undefined) {
    throw new UserError(
      `There is no step "${unknown}" to skip. The steps are: ${steps.map(({ name }) => name).join(", ")}.`,
    );
  }
  return [
    ...(version === undefined ? [] : [`--joda ${version}`]),
    ...(from === undefined ? [] : ["--from"]),
    ...(noFastPaths ? ["--no-fast-paths"] : []),
    ...skip.map((name) => `--skip ${name}`),
  ];
}

export async function regenerate(options: Options): Promise<void> {
  const { root } = options;
  const flags = departures(options);
  recover(root);
  const inputs = await obtainInputs(options);
  const { library, suite, zones } = inputs;
  const rewritesManifest = flags.length === 0 && !options.keepManifest;
  await build(options, inputs, (staging, leftOut) => {
    writeOrigin(staging, { ...inputs, flags, leftOut });
    if (rewritesManifest) writeManifest(staging, library);
    return swapIn(root, staging, OUTPUT_FOLDERS);
  });
  const manifest = rewritesManifest ? "" : " The lock and the manifest are as they were.";
  const held = `Joda-Time ${library.version} with ${zones ? `the zones of tz ${zones.tzdb}` : "its own zones"}`;
  report(`generated/ holds ${held}, to be tested by the suite of ${suite.version}.${manifest}`);
}

/** Output that is in place counts too, unless it was made from something other than the pin on purpose. */
function differencesOnDisk(root: string): string[] {
  if (!existsSync(join(root, ORIGIN))) return [];
  const { flags } = readOrigin(root);
  if (flags.length === 0) return differences(readManifest(root).files, hashOutput(root));
  report(`The output in place was made with ${flags.join(" ")}, so it is not compared.`);
  return [];
}

export async function check(options: Options): Promise<void> {
  const { root } = options;
  departures(options);
  recover(root);
  const manifest = readManifest(root);
  const inputs = await obtainInputs(options);
  const fresh = await build({ ...options, noCache: true }, inputs, async (staging) => hashOutput(staging));

  const faults: string[] = [];
  if (manifest.library.hash !== readLock(root).library.hash) {
    faults.push(`${MANIFEST} was made from other sources (${manifest.library.version}) than the lock pins.`);
  }
  const regenerated = differences(manifest.files, fresh);
  const inPlace = regenerated.length === 0 ? differencesOnDisk(root) : [];
  if (regenerated.length > 0) faults.push(`Regenerated output differs from ${MANIFEST}:`, ...regenerated);
  if (inPlace.length > 0)
    faults.push(`The output in place is edited or stale. It differs from ${MANIFEST}:`, ...inPlace);
  if (faults.length > 0)
    throw new UserError([...faults, "`npm run regenerate` rewrites the output and the manifest."].join("\n"));
  report(`All ${Object.keys(fresh).length} files equal ${MANIFEST}.`);
}

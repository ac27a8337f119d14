/** The whole job: read, translate, and then compare, or write and perhaps run. */
import type { Compilation } from "../compiler/compile.ts";
import { CompileError, type SourceFile } from "../compiler/diagnostics.ts";
import { UserError } from "../support/errors.ts";
import { readJodaApi } from "./home.ts";
import { usesJoda, withoutJoda } from "./joda.ts";
import { findMain, runMain } from "./main.ts";
import { withMissingTypesOnce } from "./missing-types.ts";
import { staleFiles, writeOutput } from "./output.ts";
import { readAllSources } from "./sources.ts";
import { type Joda, projectFiles, translate } from "./translate.ts";

export interface Job {
  readonly inputs: readonly string[];
  readonly out: string;
  readonly core?: boolean;
  readonly check?: boolean;
  readonly run?: string;
  readonly programArguments: readonly string[];
}

function translateOwn(all: readonly SourceFile[], joda: Joda | undefined): Compilation {
  const sources = joda ? withoutJoda(all, joda.api) : all;
  if (sources.length === 0) throw new UserError("All the sources are Joda-Time's own, which joda-time-ts already is.");
  if (sources.length < all.length) {
    console.error(`Left out ${all.length - sources.length} files of Joda-Time's own: the output uses joda-time-ts.`);
  }
  try {
    return translate(sources, joda);
  } catch (error) {
    throw error instanceof CompileError ? withMissingTypesOnce(error) : error;
  }
}

/** Gives the exit status. */
export async function transpile({ inputs, out, core, check, run, programArguments }: Job): Promise<number> {
  const sources = readAllSources(inputs);
  const entry = core ? "joda-time-ts/core" : "joda-time-ts";
  const joda: Joda | undefined = sources.some(usesJoda) ? { api: await readJodaApi(), entry } : undefined;
  const compilation = translateOwn(sources, joda);
  const main = run === undefined ? undefined : findMain(compilation, run);
  const files = await projectFiles(compilation, joda);
  if (check) {
    const stale = staleFiles(out, files);
    const lines = [...stale.slice(0, 10), ...(stale.length > 10 ? [`and ${stale.length - 10} more`] : [])];
    if (stale.length > 0)
      throw new UserError(`${out} is stale: translate again without --check.\n  ${lines.join("\n  ")}`);
    console.error(`${out} is up to date.`);
    return 0;
  }
  await writeOutput(out, files);
  if (main) return runMain(out, main, programArguments, joda !== undefined);
  console.error(
    `Wrote ${compilation.files.length} modules ${joda ? `that use ${entry}` : "and the runtime"} to ${out}`,
  );
  return 0;
}

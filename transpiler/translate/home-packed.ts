/** `home.ts`, for the translator as a package of its own. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { projectRoot } from "../support/project.ts";
import type { JodaApi } from "./joda.ts";

// A project's script means its paths from the project's root, wherever npm was started.
export { resolve as userPath } from "node:path";

export const COMMAND: string = "joda-transpile";

export const JODA_API: string = "joda/api.json";

export async function readJodaApi(): Promise<JodaApi> {
  return JSON.parse(await readFile(join(projectRoot, JODA_API), "utf8"));
}

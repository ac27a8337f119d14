import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot: string = resolve(fileURLToPath(import.meta.url), "../../..");

export function cacheFolder(root: string): string {
  return process.env.JODA_CACHE ? userPath(process.env.JODA_CACHE) : join(root, "upstream/cache");
}

/** npm runs scripts in the project's root, but a path on the command line is meant from where it was typed. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

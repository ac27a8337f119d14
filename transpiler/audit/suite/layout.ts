import { join } from "node:path";
import { projectRoot } from "../../support/project.ts";

/**
 * Against generated/src, `direct` calls the overloads that the compiler resolved, and `api` the public dispatchers.
 * `package` calls those of the ES modules in dist, and `commonjs` those of the CommonJS files there.
 */
export type Mode = Conversion | "commonjs";

/** The two builds in dist share one. */
export type Conversion = "direct" | "api" | "package";

/** The class whose `suite()` Joda's own build runs. */
export const ROOT_CLASS = "org.joda.time.TestAllPackages";

export const LIBRARY_FOLDER: string = join(projectRoot, "generated/src");

export function convertedFolder(name: Conversion | "sample"): string {
  return join(projectRoot, "generated/test", name);
}

export function reportPath(name: string): string {
  return join(projectRoot, "reports", name);
}

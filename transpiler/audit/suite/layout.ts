import { join } from "node:path";
import { projectRoot } from "../../support/project.ts";

/** `direct` calls the overloads that the compiler resolved; `api` calls the public dispatchers. */
export type Mode = "direct" | "api";

/** The class whose `suite()` Joda's own build runs. */
export const ROOT_CLASS = "org.joda.time.TestAllPackages";

export const LIBRARY_FOLDER: string = join(projectRoot, "generated/src");

export function convertedFolder(name: Mode | "sample"): string {
  return join(projectRoot, "generated/test", name);
}

export function reportPath(name: string): string {
  return join(projectRoot, "reports", name);
}

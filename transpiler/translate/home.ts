/** What the translator takes from this checkout. The packed translator has `home-packed.ts` in its place. */
import { javaSources, overridesFor } from "../build/library.ts";
import { currentLibrary } from "../obtain/index.ts";
import { projectRoot } from "../support/project.ts";
import { type JodaApi, withoutCode } from "./joda.ts";

export { userPath } from "../support/project.ts";

export const COMMAND: string = "npm run transpile --";

export async function readJodaApi(): Promise<JodaApi> {
  const library = await currentLibrary();
  const removals = overridesFor(projectRoot, library.version).filter(({ kind }) => kind === "remove");
  return {
    version: library.version,
    sources: javaSources(library).map(withoutCode),
    removed: removals.map(({ className, name }) => `${className} ${name}`),
  };
}

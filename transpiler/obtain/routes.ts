/** Which client is asked for what, and in which order. */
import { UserError } from "../support/errors.ts";
import type { Files } from "../support/files.ts";
import { isInstalled } from "../support/processes.ts";
import { sourcesFromApt } from "./apt.ts";
import { readArchive } from "./archive.ts";
import { type Contents, contentsOf, hasBundles, type Part, withBundlesOf } from "./contents.ts";
import { newestInGit, sourcesFromGit } from "./git.ts";
import { jarFromMaven, newestInMaven, sourcesFromMaven } from "./maven.ts";
import { NotOffered } from "./not-offered.ts";

const ROUTES = {
  maven: { client: "mvn", fetch: sourcesFromMaven },
  apt: { client: "apt-get", fetch: sourcesFromApt },
  git: { client: "git", fetch: sourcesFromGit },
} satisfies Record<string, { client: string; fetch(version: string): Promise<Files> }>;

type Route = keyof typeof ROUTES;

function chosenRoute(): Route | undefined {
  const name = process.env.JODA_ROUTE;
  if (!name) return undefined;
  if (!Object.hasOwn(ROUTES, name)) throw new UserError(`JODA_ROUTE is "${name}": it can be maven, apt or git.`);
  return name as Route;
}

function isUsable(route: Route): boolean {
  return isInstalled(ROUTES[route].client);
}

/** Whether a release that no package holds comes from git, and so with its own tests. */
export function usesGit(): boolean {
  const chosen = chosenRoute();
  return chosen ? chosen === "git" : !isUsable("maven") && isUsable("git");
}

/** git stands in for a missing client. It is never a second try after the right client said no. */
function routesFor(part: Part, isPackaged: boolean): Route[] {
  const chosen = chosenRoute();
  if (chosen && !(chosen === "maven" && part === "suite")) return [chosen];
  if (part === "suite") {
    if (!isPackaged) return ["git"];
    return isUsable("apt") ? ["apt"] : ["apt", "git"];
  }
  // One download from apt gives both parts, and not every Maven registry reaches back so far.
  const registries: Route[] = isPackaged ? ["apt", "maven"] : ["maven"];
  return isUsable("maven") ? registries : [...registries, "git"];
}

export async function withBundles(cache: string, contents: Contents): Promise<Contents> {
  if (hasBundles(contents)) return contents;
  return withBundlesOf(readArchive(await jarFromMaven(cache, contents.version)), contents);
}

export async function fetchBy(route: Route, part: Part, version: string): Promise<Contents> {
  const source = `What ${ROUTES[route].client} delivered for ${version}`;
  const contents = contentsOf(source, await ROUTES[route].fetch(version));
  if (contents.version !== version) throw new UserError(`${source} is Joda-Time ${contents.version}.`);
  if (contents[part].size === 0) throw new UserError(`${source} holds no tests.`);
  return contents;
}

/** `isPackaged` says that the version is the one that the distribution's package is known to hold. */
export async function fetchRelease(
  cache: string,
  part: Part,
  version: string,
  isPackaged: boolean,
): Promise<Contents & { isPublished: boolean }> {
  const routes = routesFor(part, isPackaged);
  if (!routes.some(isUsable)) {
    const clients = routes.map((route) => ROUTES[route].client).join(" or ");
    throw new UserError(
      `The ${part} of Joda-Time ${version} is not in the cache, and obtaining it needs ${clients} on the PATH. ` +
        "Install a client, or give a checkout or an archive with --from.",
    );
  }
  const answers: string[] = [];
  for (const route of routes.filter(isUsable)) {
    try {
      const contents = await fetchBy(route, part, version);
      return { ...(await withBundles(cache, contents)), isPublished: route !== "git" };
    } catch (error) {
      if (!(error instanceof NotOffered)) throw error;
      answers.push(error.message);
    }
  }
  if (!routes.includes("git")) answers.push("If that release exists, --from PATH or JODA_ROUTE=git can supply it.");
  throw new NotOffered(answers.join("\n"));
}

export async function newestRelease(): Promise<string> {
  const route = usesGit() ? "git" : (chosenRoute() ?? "maven");
  if (route === "apt" || !isUsable(route)) {
    throw new UserError("Finding the newest release needs the route of mvn or git. Install one, or name a version.");
  }
  return route === "maven" ? newestInMaven() : newestInGit();
}

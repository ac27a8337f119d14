/** Picks the files that we use out of a checkout or a jar, under names and line ends that no route changes. */
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { type Files, listFiles, sha256 } from "../support/files.ts";
import { isVersion } from "../support/versions.ts";

export type Part = "library" | "suite";

export interface Contents {
  readonly version: string;
  /** The release of the tz database that the pom states. */
  readonly tzdb: string;
  readonly library: Files;
  /** Empty where the route holds no tests. */
  readonly suite: Files;
}

export const ZONE_SOURCE = /^org\/joda\/time\/tz\/src\/[^./]+$/;
const BUNDLE = /^org\/.*\.properties$/;
const JAVA_SOURCE = /^org\/.*\.java$/;
const LICENCES = ["LICENSE.txt", "NOTICE.txt"];
const POMS = ["pom.xml", "META-INF/maven/joda-time/joda-time/pom.xml"];

/** The SHA-256 of what `sha256sum` prints for the files, in the order of their paths. */
export function hashFiles(files: Files): string {
  const lines = [...files.keys()].sort().map((path) => `${sha256(files.get(path)!)}  ${path}\n`);
  return sha256(lines.join(""));
}

/** Latin-1 maps bytes to characters one to one, so any encoding passes through unharmed. */
function withUnixLineEnds(bytes: Uint8Array): Uint8Array {
  return Buffer.from(Buffer.from(bytes).toString("latin1").replace(/\r\n?/g, "\n"), "latin1");
}

/** Archives of a checkout keep it in one folder named after the release. */
function withoutTopFolder(files: Files): Files {
  const tops = new Set([...files.keys()].map((path) => path.slice(0, path.indexOf("/") + 1)));
  const [top] = tops;
  return tops.size === 1 ? new Map([...files].map(([path, bytes]) => [path.slice(top.length), bytes])) : files;
}

function sorted(entries: Iterable<[string, Uint8Array]>): Files {
  return new Map([...entries].sort(([a], [b]) => Number(a > b) - Number(a < b)));
}

function libraryIn(files: Files): Files {
  const library = new Map<string, Uint8Array>();
  for (const [fullPath, bytes] of files) {
    const path = fullPath.replace(/^(src\/main\/(java|resources)|META-INF)\//, "");
    if (LICENCES.includes(path) || [JAVA_SOURCE, BUNDLE, ZONE_SOURCE].some((kind) => kind.test(path))) {
      library.set(path, withUnixLineEnds(bytes));
    }
  }
  return sorted(library);
}

function suiteIn(files: Files): Files {
  const suite = new Map<string, Uint8Array>();
  for (const [fullPath, bytes] of files) {
    const path = /^src\/test\/(java\/.*\.java|resources\/(?:.*\/)?[^./][^/]*)$/.exec(fullPath)?.[1];
    // Like git, take a file with a zero byte for binary.
    if (path) suite.set(path, bytes.includes(0) ? bytes : withUnixLineEnds(bytes));
  }
  return [...suite.keys()].some((path) => path.endsWith(".java")) ? sorted(suite) : new Map();
}

export function versionInPom(pom: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(pom).replace(/<!--[^]*?-->|<parent>[^]*?<\/parent>/g, "");
  const version = /<version>\s*(.*?)\s*<\/version>/.exec(text)?.[1];
  return isVersion(version) ? version : undefined;
}

export const UNKNOWN_TZDB = "unknown";

/** Joda-Time takes the edition that keeps each country's history, and marks it as in `2026fgtz`. */
export function tzdbIn(files: Files): string {
  const pom = new TextDecoder().decode(POMS.map((path) => files.get(path)).find(Boolean));
  return /<tz\.database\.version>\s*(\S+?)(?:gtz)?\s*</.exec(pom)?.[1] ?? UNKNOWN_TZDB;
}

/** `source` names the files in messages. */
export function contentsOf(source: string, entries: Files): Contents {
  const files = withoutTopFolder(entries);
  const library = libraryIn(files);
  const paths = [...library.keys()];
  const pom = POMS.map((path) => files.get(path)).find(Boolean);
  const version = pom && versionInPom(pom);
  const missing = [
    ...(paths.some((path) => JAVA_SOURCE.test(path)) ? [] : ["Java sources"]),
    ...(paths.some((path) => ZONE_SOURCE.test(path)) ? [] : ["zone sources"]),
    ...LICENCES.filter((path) => !library.has(path)),
    ...(version ? [] : ["a pom.xml with a version"]),
  ];
  if (!version || missing.length > 0) {
    throw new UserError(
      `${source} is not a checkout or a source archive of Joda-Time: it lacks ${missing.join(", ")}.`,
    );
  }
  return { version, tzdb: tzdbIn(files), library, suite: suiteIn(files) };
}

export function hasBundles({ library }: Contents): boolean {
  return [...library.keys()].some((path) => BUNDLE.test(path));
}

/** A sources jar lacks the wording bundles, which the plain jar holds unchanged. */
export function withBundlesOf(jar: Files, contents: Contents): Contents {
  const bundles = [...libraryIn(jar)].filter(([path]) => BUNDLE.test(path));
  return { ...contents, library: sorted([...contents.library, ...bundles]) };
}

/** Reads a checkout or an unpacked sources jar, and nothing else that the folder may hold. */
export function readCheckout(folder: string): Files {
  const paths = [
    ...["pom.xml", ...LICENCES].filter((path) => existsSync(join(folder, path))),
    ...["src/main/java", "src/main/resources", "src/test", "org", "META-INF"].flatMap((part) =>
      listFiles(join(folder, part)).map((path) => `${part}/${path}`),
    ),
  ];
  return new Map(
    paths.map((path) => {
      const file = join(folder, path);
      if (!lstatSync(file).isFile()) throw new UserError(`${file} is a link or a device, not a regular file.`);
      return [path, readFileSync(file)];
    }),
  );
}

/** What the JVM made of one suite, with one library and one set of zones. */
import type { Lock } from "../../../obtain/lock.ts";
import { hashJava } from "../../../patch/member-hash.ts";
import { type Files, readVersionedJson, toJson, writeAtomically } from "../../../support/files.ts";
import { fullName, splitName } from "../names.ts";

export const SUITE_RECORD = "upstream/suite.json";
const FORMAT = 1;

export interface JvmFailure {
  readonly message: string;
  /** See `hashOfTest`. */
  readonly source: string;
  /** Whether the failure is Joda-Time's own, and not one that a modified checkout has brought in. */
  readonly isExcused: boolean;
}

export interface SuiteRecord {
  /** Hashes, as in the lock. */
  readonly of: { readonly library: string; readonly suite: string; readonly zones?: string };
  readonly failures: Readonly<Record<string, JvmFailure>>;
  /** Tests that pass although an assertion in them fails, because they catch its error. */
  readonly swallowing: readonly string[];
  /** Sorted. A test that runs twice stands twice. */
  readonly names: readonly string[];
}

export function subjectOf({ library, suite, zones }: Lock): SuiteRecord["of"] {
  return { library: library.hash, suite: suite.hash, ...(zones && { zones: zones.hash }) };
}

export function isOf({ of }: SuiteRecord, { library, suite, zones }: Lock): boolean {
  return of.library === library.hash && of.suite === suite.hash && of.zones === zones?.hash;
}

/** Of the test's method, up to the next member. */
export function hashOfTest(suite: Files, test: string): string {
  const { className, name } = splitName(test);
  const text = new TextDecoder().decode(suite.get(`java/${className.replaceAll(".", "/")}.java`));
  const start = text.search(new RegExp(`void\\s+${name.replace(/\W/g, "\\$&")}\\s*\\(`));
  return hashJava(start < 0 ? text : text.slice(start).split(/\n\s*(?:public|protected|private)\s/)[0]);
}

export function writeSuiteRecord(path: string, { names, ...facts }: SuiteRecord): void {
  const tests: Record<string, string> = {};
  for (const { className, name } of names.map(splitName)) {
    tests[className] = className in tests ? `${tests[className]} ${name}` : name;
  }
  writeAtomically(path, toJson({ format: FORMAT, ...facts, tests }));
}

export function readSuiteRecord(path: string): SuiteRecord {
  type Stored = Omit<SuiteRecord, "names"> & { tests: Record<string, string> };
  const { of, failures, swallowing, tests } = readVersionedJson(path, FORMAT) as Stored;
  const names = Object.entries(tests).flatMap(([className, line]) =>
    line.split(" ").map((name) => fullName({ className, name })),
  );
  return { of, failures, swallowing, names: names.sort() };
}

/** The names of the tests that the JVM runs, as recorded for one suite. */
import { join } from "node:path";
import { readText } from "../../support/files.ts";
import { projectRoot } from "../../support/project.ts";

export const RECORDED_NAMES: string = join(projectRoot, "upstream/test-names.txt");

export interface Recording {
  readonly suiteHash: string;
  /** A test that runs twice stands twice. */
  readonly names: readonly string[];
}

export function fullName({ className, name }: { className: string; name: string }): string {
  return `${className}.${name}`;
}

/** The suite's hash, and then a line for each class: its name and its tests. */
export function formatRecording({ suiteHash, names }: Recording): string {
  const byClass = new Map<string, string[]>();
  for (const name of names.toSorted()) {
    const dot = name.lastIndexOf(".");
    byClass.set(name.slice(0, dot), [...(byClass.get(name.slice(0, dot)) ?? []), name.slice(dot + 1)]);
  }
  return [suiteHash, ...Array.from(byClass, (entry) => entry.flat().join(" ")), ""].join("\n");
}

export function readRecording(): Recording {
  const [suiteHash, ...lines] = readText(RECORDED_NAMES).trim().split("\n");
  const names = lines.flatMap((line) => {
    const [className, ...tests] = line.split(" ");
    return tests.map((name) => fullName({ className, name }));
  });
  return { suiteHash, names };
}

/** What is left of `names` when each of `others` is taken out once. */
export function without(names: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of others) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.filter((name) => counts.set(name, (counts.get(name) ?? 0) - 1).get(name)! < 0);
}

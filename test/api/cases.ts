import { readFileSync } from "node:fs";

/** Expressions with what Joda-Time gives for them on the JVM; `!Name: message` is a throw. */
export function readCases(file: URL) {
  return readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const [java, expected] = line.split("\t");
      const source = java.replace(/\b(\d+)L\b/g, (_, digits) =>
        Number.isSafeInteger(+digits) ? digits : `${digits}n`,
      );
      return { source, expected };
    });
}

export const cases = readCases(new URL("cases.tsv", import.meta.url));

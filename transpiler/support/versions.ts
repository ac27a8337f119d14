import { UserError } from "./errors.ts";

export function isVersion(text: unknown): text is string {
  return typeof text === "string" && /^\d+(\.\d+){1,3}(-[A-Za-z0-9]+)?$/.test(text);
}

export function checkVersion(text: string): string {
  if (!isVersion(text)) throw new UserError(`"${text}" is not a version of Joda-Time: write it like 2.14.0.`);
  return text;
}

/** A suffix such as `-SNAPSHOT` does not count: a checkout is nearest to the release that it leads up to. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.split("-")[0].split(".").map(Number));
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (left[i] ?? 0) - (right[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

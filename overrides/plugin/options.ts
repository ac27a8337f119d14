import type { Options } from "./api.d.ts";

export const NAME = "joda-time-ts";

export function refuse(message: string): never {
  throw new Error(`joda-time-ts/plugin: ${message}`);
}

export function checkOptions(options: unknown): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(`the options must be an object, such as { zones: ["Europe/*"] }`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (name !== "zones" && name !== "keep") refuse(`there is no option "${name}". The options are zones and keep.`);
    const isList = Array.isArray(value) && value.every((each) => typeof each === "string");
    if (value !== undefined && !isList) refuse(`the option ${name} must be an array of strings`);
  }
  return options;
}

/** The names that match, where `*` stands for any text. A pattern that matches nothing is taken for a mistake. */
export function matching(
  option: string,
  patterns: readonly string[],
  names: readonly string[],
  what: string,
): string[] {
  return patterns.flatMap((pattern) => {
    const source = `^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`;
    const [exact, loose] = [new RegExp(source), new RegExp(source, "i")];
    const found = names.filter((name) => exact.test(name));
    if (found.length > 0) return found;
    const near = names.find((name) => loose.test(name));
    return refuse(`"${pattern}" in the option ${option} matches no ${what}.${near ? ` There is "${near}".` : ""}`);
  });
}

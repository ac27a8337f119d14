import { execFileSync } from "node:child_process";

/** Runs an ES module in a Node of its own, and reads what it prints. */
export function runModule(source, { cwd = import.meta.dirname, env = {}, flags = [] } = {}) {
  const options = { cwd, env: { ...process.env, NODE_OPTIONS: "", ...env }, encoding: "utf8" } as const;
  return execFileSync(process.execPath, [...flags, "--input-type=module", "--eval", source], options).trim();
}

export const USE_BOTH_WAYS = `
  import { createRequire } from "node:module";
  import * as full from "joda-time-ts";
  import * as core from "joda-time-ts/core";
  const require = createRequire(process.cwd() + "/");
  const copies = [core, require("joda-time-ts"), require("joda-time-ts/core")];
  const differing = Object.keys(full).filter((name) => name !== "versions" && copies.some((copy) => copy[name] !== full[name]));
  const date = new full.DateTime(2024, 1, 31, 12, 0, full.DateTimeZone.forID("Europe/Paris"));
  console.log(date.plusMonths(1).toString("EEEE d MMMM", full.Locale.FRENCH), differing);`;

export const USED_BOTH_WAYS = "jeudi 29 février []";

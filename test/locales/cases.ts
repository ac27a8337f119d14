/** Text that a JVM has printed and parsed. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const REFUSED = "!";

export interface Case {
  readonly jdk: number;
  readonly tag: string;
  /** A pattern, or `style:` and two letters. */
  readonly format: string;
  readonly millis: number;
  readonly text: string;
  /** The milliseconds that the JVM reads `text` as, with pivot year 2000. */
  readonly parsed: string;
  readonly zone: string;
}

export function readCases(name: string): Case[] {
  const lines = readFileSync(join(import.meta.dirname, name), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => {
    const [jdk, tag, format, millis, text, parsed, zone = "UTC"] = line.split("\t");
    return { jdk: Number(jdk), tag, format, millis: Number(millis), text, parsed, zone };
  });
}

export function lineOf({ jdk, tag, format, millis, text, parsed, zone }: Case): string {
  return [jdk, tag, format, millis, text, parsed, ...(zone === "UTC" ? [] : [zone])].join("\t");
}

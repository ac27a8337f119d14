/** The text format of the tz database. */
import type { Files } from "../support/files.ts";

export interface ZoneLine {
  /** A line without a keyword is `more` of the zone before it. */
  readonly kind: "zone" | "rule" | "link" | "more";
  /** Of the zone, the rule, or the alias that a link defines. */
  readonly name: string;
  /** The others. A link has its target. */
  readonly fields: readonly string[];
}

/** The format lets a keyword be abbreviated. */
export function zoneLines(bytes: Uint8Array): ZoneLine[] {
  let zone = "";
  return new TextDecoder()
    .decode(bytes)
    .split(/\r\n?|\n/)
    .flatMap((line): ZoneLine[] => {
      const words = line.replace(/#.*/, "").match(/\S+/g);
      if (!words) return [];
      const [first, second, ...rest] = words;
      const kind = (["zone", "rule", "link"] as const).find((word) => word.startsWith(first.toLowerCase()));
      if (kind === "zone") zone = second;
      if (kind === "link") return [{ kind, name: rest[0], fields: [second] }];
      return [kind ? { kind, name: second, fields: rest } : { kind: "more", name: zone, fields: words }];
    });
}

export function allZoneLines(sources: Files): ZoneLine[] {
  return [...sources.values()].flatMap(zoneLines);
}

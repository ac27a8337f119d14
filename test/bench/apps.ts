import { build } from "esbuild";

/** The applications whose size is held, each beside the same in js-joda. Limits are in kB. */
export const APPS = {
  core: {
    description: "A LocalDate from core",
    source: `import { LocalDate } from "joda-time-ts/core";
      console.log(LocalDate.parse("2024-01-31").plusDays(1).toString());`,
    options: {},
    peer: `import { LocalDate } from "@js-joda/core";
      console.log(LocalDate.parse("2024-01-31").plusDays(1).toString());`,
    limits: { linked: 50, plain: 100 },
  },
  zoned: {
    description: "A DateTime in Tokyo",
    source: `import { DateTime, DateTimeZone } from "joda-time-ts";
      console.log(new DateTime(0, DateTimeZone.forID("Asia/Tokyo")).toString());`,
    options: { zones: ["Asia/Tokyo"] },
    peer: `import { Instant, ZoneId } from "@js-joda/core"; import "@js-joda/timezone";
      console.log(Instant.ofEpochMilli(0).atZone(ZoneId.of("Asia/Tokyo")).toString());`,
    limits: { linked: 55, plain: 132 },
  },
};

/** An application as esbuild ships it to a browser. */
export async function minifiedBundle(source: string, resolveDir = import.meta.dirname): Promise<string> {
  const stdin = { contents: source, resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].text;
}

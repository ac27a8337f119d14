import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export const APPS = {
  core: {
    description: "Parsing a LocalDate with joda-time-ts/core",
    source: `import { LocalDate } from "joda-time-ts/core"; console.log(LocalDate.parse("2024-01-31").toString());`,
    limit: 75_000,
  },
  zoned: {
    description: "Using a named zone with joda-time-ts",
    source: `import { DateTime, DateTimeZone } from "joda-time-ts";
      console.log(new DateTime(0, DateTimeZone.forID("Europe/Paris")).toString());`,
    limit: 125_000,
  },
};

/** An application as esbuild ships it to a browser. */
export async function minifiedBundle(source: string, resolveDir = import.meta.dirname): Promise<string> {
  const stdin = { contents: source, resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].text;
}

export const gzippedSize = (text: string) => gzipSync(text, { level: 9 }).length;

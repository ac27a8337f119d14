/** Turns Joda's bundles of period wording into a module, since the package has no class path to load them from. */
import { parse } from "dot-properties";
import type { BundleFamily } from "../../../overrides/jdk/java/util/ResourceBundle.ts";
import type { BuildStep } from "../step.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { UserError } from "../../support/errors.ts";
import type { Files } from "../../support/files.ts";

const BUNDLE = /^org\/joda\/time\/format\/messages(_\w+)?\.properties$/;

/** As Java reads a bundle: UTF-8, or else ISO 8859-1. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return Buffer.from(bytes).toString("latin1");
  }
}

export function readWording(files: Files): BundleFamily {
  const bundles = [...files.keys()].sort().flatMap((path) => {
    const match = BUNDLE.exec(path);
    return match
      ? [{ suffix: match[1] ?? "", strings: parse(decode(files.get(path)!)) as Record<string, string> }]
      : [];
  });
  if (!bundles.some(({ suffix }) => suffix === "")) {
    throw new UserError("The release has no org/joda/time/format/messages.properties, which PeriodFormat needs.");
  }
  const keys = [...new Set(bundles.flatMap(({ strings }) => Object.keys(strings)))];
  const valuesOf = (strings: Record<string, string>): (string | 0)[] => {
    const values = keys.map((key): string | 0 => strings[key] ?? 0);
    return values.slice(0, values.findLastIndex((value) => value !== 0) + 1);
  };
  return { keys, values: Object.fromEntries(bundles.map(({ suffix, strings }) => [suffix, valuesOf(strings)])) };
}

export const wordingStep: BuildStep = {
  name: "wording",
  run: ({ library, write }) =>
    write(
      `${SOURCE_FOLDER}/wording.ts`,
      `// Generated from Joda-Time's messages*.properties. Do not edit.

      import type { BundleFamily } from "../../overrides/jdk/java/util/ResourceBundle.ts";

      export const PERIOD_WORDING: BundleFamily = ${JSON.stringify(readWording(library.files))};`,
    ),
};

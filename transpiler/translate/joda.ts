/** Joda-Time as the dependency of the Java that is translated. */
import type { PackageEntries } from "../compiler/lower/interop/modules.ts";

export function entriesOf(classes: "joda-time-ts" | "joda-time-ts/core"): PackageEntries {
  return { classes, runtime: "joda-time-ts/java", overloads: "joda-time-ts/java/overloads" };
}

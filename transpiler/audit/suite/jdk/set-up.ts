// What the package's entry point does, for a run against generated/src.
import { installEnglishZoneNames } from "../../../../overrides/jdk/java/text/english-zone-names.ts";
import { useZoneFiles } from "../../../../overrides/joda/zones/jar-set-up.ts";

export function setUp(): void {
  installEnglishZoneNames();
  useZoneFiles();
}

/** Compiles the release's zone sources and embeds the result, packed. */
import { deserialize, serialize } from "node:v8";
import type { BuildStep } from "../build/step.ts";
import { SOURCE_FOLDER } from "../patch/apply.ts";
import { compileZones, ZONE_COMPILER, type ZoneCompiler, zoneSources } from "./compile.ts";
import { packZones } from "./pack.ts";

export const ZONES_MODULE = `${SOURCE_FOLDER}/zones.ts`;

export const zonesStep: BuildStep = {
  name: "zones",
  async run({ library, bundle, load, cached, write }) {
    const sources = zoneSources(library.files);
    const compiler = await bundle(ZONE_COMPILER);
    const compiled = await cached(["zones", compiler, ...[...sources].flat()], async () => {
      const files = compileZones(await load<ZoneCompiler>(compiler), sources);
      return serialize(files);
    });
    await write(
      ZONES_MODULE,
      `// Generated from Joda-Time's zone sources by its ZoneInfoCompiler. Do not edit.

      import type { PackedZones } from "../../overrides/joda/zones/packed-format.ts";

      export const ZONES: PackedZones = ${JSON.stringify(packZones(deserialize(compiled)))};`,
    );
  },
};

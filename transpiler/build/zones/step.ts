/** Embeds the pinned zones, or else compiles the library's own, packed. */
import { filesUnder } from "../../obtain/files-under.ts";
import { ZONE_SOURCES } from "../../obtain/zones.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { writeModule } from "../commonjs.ts";
import type { BuildContext, BuildStep } from "../step.ts";
import { linksIn } from "./links.ts";
import { PROGRAMS, runInWorker } from "./worker.ts";

const NOTE = "// Generated from the files that Joda-Time's ZoneInfoCompiler writes. Do not edit.";

async function writeZones(context: BuildContext, packed: string): Promise<void> {
  await writeModule(context, "dist/zones.js", `${NOTE}\nexport const ZONES = ${packed};\n`);
  await context.write(
    `${SOURCE_FOLDER}/zones.ts`,
    `${NOTE}

    import type { PackedZones } from "../../overrides/joda/zones/packed-format.ts";

    export const ZONES: PackedZones = ${packed};`,
  );
  await context.write(
    `${SOURCE_FOLDER}/zone-links.ts`,
    `${NOTE}\n\nexport const ZONE_LINKS: string = ${JSON.stringify(linksIn(JSON.parse(packed)))};`,
  );
}

export const zonesStep: BuildStep = {
  name: "zones",
  async run(context) {
    const { zones, library } = context;
    const files = zones?.files ?? filesUnder(ZONE_SOURCES, library.files);
    const program = await context.bundle(zones ? PROGRAMS.pack : PROGRAMS.compileAndPack);
    const failure = zones ? "The zones cannot be packed" : `The zone sources in ${ZONE_SOURCES} do not compile`;
    const packed = await context.cached([program, ...[...files].flat()], async () =>
      Buffer.from(JSON.stringify(await runInWorker(program, files, failure), null, 2)),
    );
    await writeZones(context, new TextDecoder().decode(packed));
  },
};

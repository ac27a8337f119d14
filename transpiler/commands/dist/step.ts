/** Writes the package: the library, an entry point for each source of zones, and upstream's licence. */
import type { PackedZones } from "../../../overrides/joda/zones/packed-format.ts";
import type { BuildContext, BuildStep } from "../build/step.ts";
import { ZONES_MODULE } from "../zones/step.ts";
import { concatenate, shrink } from "./link.ts";

const ENTRY = "overrides/joda/library.ts";
/** What the library exports to the entry points alone. */
const SET_UP = ["installEnglishZoneNames", "useEmbeddedZones", "useHostZones"];
/** What every application is taken to have. */
const COMMON = ["LocalDate", "useEmbeddedZones", "useHostZones"];

/** `require` gets the ES module itself, so that there is one copy of each class. */
async function writeEntry({ write }: BuildContext, name: string, setUp: string, exports: string[]): Promise<void> {
  await write(`dist/${name}.js`, `${setUp}\n\nexport {\n  ${exports.join(",\n  ")},\n} from "./library.js";\n`);
  await write(`dist/${name}.d.ts`, `export * from "./api.cjs";\n`);
  await write(`dist/${name}.cjs`, `module.exports = require("./${name}.js");\n`);
  await write(`dist/${name}.d.cts`, `export * from "./api.cjs";\n`);
}

export const distStep: BuildStep = {
  name: "dist",
  async run(context) {
    const { root, library, compilation, write, bundle, load } = context;
    const { code, map, exports } = shrink(await concatenate(root, ENTRY), compilation.classes, COMMON);
    const banner = `/*! Translated from Joda-Time ${library.version} (Apache-2.0). See LICENSE.txt and NOTICE.txt. */`;
    await write("dist/library.js", `${banner}\n${code}//# sourceMappingURL=library.js.map\n`);
    await write("dist/library.js.map", JSON.stringify({ ...map, mappings: `;${map.mappings}` }));

    const { ZONES } = await load<{ ZONES: PackedZones }>(await bundle(`export * from "./${ZONES_MODULE}";`));
    const names = exports.filter((name) => !SET_UP.includes(name));
    await writeEntry(context, "core", `import { useHostZones } from "./library.js";\n\nuseHostZones();`, names);
    await writeEntry(
      context,
      "index",
      `import { installEnglishZoneNames, useEmbeddedZones } from "./library.js";\n\n` +
        `installEnglishZoneNames();\nuseEmbeddedZones(${JSON.stringify(ZONES, null, 2)});`,
      names,
    );
    for (const name of ["LICENSE.txt", "NOTICE.txt"]) await write(`dist/${name}`, library.files.get(name)!);
  },
};

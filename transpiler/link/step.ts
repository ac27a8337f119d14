/** Writes the package: the library, an entry point for each source of zones, and upstream's licence. */
import { writeModule } from "../build/commonjs.ts";
import type { BuildContext, BuildStep } from "../build/step.ts";
import { versionsDeclaration, versionsValue } from "../build/versions.ts";
import { madePortable } from "./builds/portable.ts";
import { direct } from "./direct/index.ts";
import { uncheckedDeclarations } from "./interop/declarations.ts";
import { readRuntime, writeRuntimeEntry } from "./interop/runtime.ts";
import { concatenate, shrink } from "./link.ts";
import { optimize } from "./optimize/index.ts";
import { writePlugin } from "./plugin/step.ts";
import type { Plan } from "./split.ts";

const ENTRY = "overrides/joda/library.ts";
/** What the library exports to the entry points alone. */
const SET_UP = ["useEmbeddedZones", "useHostZones"];

const PLAN: Plan = {
  common: ["LocalDate", ...SET_UP],
  // Only an application that hands Joda one of Joda's own Calendar objects gets here, and three calendars hang on it.
  optional: {
    owner: "org.joda.time.convert.CalendarConverter",
    name: "getChronology$Object$DateTimeZone",
    exports: ["BuddhistChronology", "ConverterManager", "GJChronology", "JulianChronology"],
    message: "A Calendar needs GJChronology, which the bundler has left out because the application does not use it",
  },
};

async function writeEntry(context: BuildContext, name: string, setUp: string, exports: string[]): Promise<void> {
  const { write } = context;
  const zones = name === "core" ? "host" : "embedded";
  const versions = `export const versions = ${await versionsValue(context, zones)};`;
  const types = `export * from "./subclassing.cjs";\n\n${versionsDeclaration(zones)}\n`;
  await writeModule(
    context,
    `dist/${name}.js`,
    `${setUp}\n\n${versions}\n\nexport {\n  ${exports.join(",\n  ")},\n} from "./library.js";\n`,
  );
  await write(`dist/${name}.d.ts`, types);
  await write(`dist/${name}.d.cts`, types);
}

export const distStep: BuildStep = {
  name: "dist",
  async run(context) {
    const { root, library, compilation, write } = context;
    const runtime = readRuntime(madePortable(await concatenate(root, writeRuntimeEntry(root))).code);
    const joined = optimize(direct(await concatenate(root, ENTRY), compilation.classes), compilation.classes);
    const { code, map, exports, files, printed } = shrink(madePortable(joined), compilation.classes, PLAN, runtime);
    for (const [name, text] of Object.entries(files)) {
      await writeModule(context, `dist/${name}`, text);
      await write(`dist/${name.replace(".js", ".d.cts")}`, uncheckedDeclarations(text));
      await write(`dist/${name.replace(".js", ".d.ts")}`, `export * from "./${name.replace(".js", ".cjs")}";\n`);
    }
    const banner = `/*! Translated from Joda-Time ${library.version} (Apache-2.0). See LICENSE.txt and NOTICE.txt. */`;
    await writeModule(context, "dist/library.js", `${banner}\n${code}//# sourceMappingURL=library.js.map\n`);
    await writePlugin(context, printed, banner.length + 1);
    await write("dist/library.js.map", JSON.stringify({ ...map, mappings: `;${map.mappings}` }));

    const names = exports.filter((name) => !SET_UP.includes(name));
    await writeEntry(context, "core", `import { useHostZones } from "./library.js";\n\nuseHostZones();`, names);
    await writeEntry(
      context,
      "index",
      `import { useEmbeddedZones } from "./library.js";\nimport { ZONES } from "./zones.js";\n\nuseEmbeddedZones(ZONES);`,
      names,
    );
    for (const name of ["LICENSE.txt", "NOTICE.txt"]) await write(`dist/${name}`, library.files.get(name)!);
  },
};

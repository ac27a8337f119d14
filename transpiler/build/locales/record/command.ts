/** The package's command, which records a pack from a user's JVM. */
import { existsSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { runCommand, UserError } from "../../../support/errors.ts";
import { writeAtomically } from "../../../support/files.ts";
import { commonJsModuleOf, esModuleOf, packOf } from "../pack.ts";
import { withJvm } from "./jvm.ts";
import { currentCode } from "./probes.ts";
import { record } from "./record.ts";

const LIBRARY = "joda-time-ts/core";
const USAGE = `Usage: joda-time-ts record-locales --out FILE [options] [-- JVM FLAGS]

Records a JVM's locale text as a module. Import it as you would a pack of joda-time-ts/locales.

  --out FILE          A .js, .mjs or .ts file for an ES module, or .cjs for CommonJS
  --languages nl,de   Only these, with their countries. All of them take minutes.
  --no-zone-names     Leave out the names of zones other than UTC and GMT
  --java PROGRAM      The JDK's java. The default is that of JAVA_HOME, else of the PATH.
  --class-path PATH   For your own providers of locale data
  JVM FLAGS           As your back end has them, such as -Djava.locale.providers=COMPAT`;

function languagesIn(list: string): string[] {
  return list.split(",").map((code) => {
    if (/^[a-z]{2,8}$/.test(code)) return currentCode(code);
    throw new UserError(`--languages takes codes such as nl,de, without countries, and "${code}" is not one.`);
  });
}

await runCommand(async () => {
  const args = process.argv.slice(2);
  const [, ...flags] = args.includes("--") ? args.splice(args.indexOf("--")) : [];
  const { values, positionals } = parseArgs({
    args,
    options: {
      out: { type: "string" },
      languages: { type: "string" },
      "no-zone-names": { type: "boolean" },
      java: { type: "string" },
      "class-path": { type: "string" },
      help: { type: "boolean", short: "h" },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (positionals.join() !== "record-locales" || !values.out) throw new UserError(USAGE);
  const out = resolve(values.out);
  if (!/^\.([cm]?js|m?ts)$/.test(extname(out)))
    throw new UserError(`${values.out} must end in .js, .mjs, .cjs or .ts.`);
  if (existsSync(out) && statSync(out).isDirectory()) throw new UserError(`${values.out} is a folder.`);
  const languages = values.languages === undefined ? undefined : languagesIn(values.languages);
  const java = values.java ?? (process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java");

  const recording = await withJvm({ java, classPath: values["class-path"], flags }, (jvm) =>
    record(jvm, { languages, hasZoneNames: () => !values["no-zone-names"] }),
  );
  const pack = packOf(recording, !languages);
  writeAtomically(out, out.endsWith(".cjs") ? commonJsModuleOf(pack, LIBRARY) : esModuleOf(pack, { library: LIBRARY }));
  console.log(`Wrote ${values.out}, with the text of ${pack.source} for ${languages?.join(", ") ?? "every language"}.`);
});

// Installs the tools, packs the package as it is built, and installs the tarball in a project of its own.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../transpiler/support/project.ts";
import { cases } from "../api/cases.ts";
import { installLocked, QUIETLY } from "../installing.ts";
import { project, succeed, tools } from "./project.ts";

/** From a copy without `prepare`, which would regenerate. */
async function pack() {
  const source = join(project, "source");
  for (const path of ["dist", "LICENSE"]) cpSync(join(projectRoot, path), join(source, path), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  writeFileSync(join(source, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const name = await succeed("npm", ["pack", "--silent", "--pack-destination", project], source);
  rmSync(source, { recursive: true });
  return name.trim();
}

/** The cases that were recorded on the JVM, as a module that needs no `eval`. */
function casesModule() {
  const names = new Set(cases.flatMap(({ source }) => source.replace(/"[^"]*"/g, "").match(/(?<![.\w])[A-Z]\w+/g)));
  const rows = cases.map(({ source, expected }) => `[${JSON.stringify(expected)}, () => ${source}]`);
  return `const { ${[...names].join(", ")} } = require("joda-time-ts");\nmodule.exports = [${rows.join(",\n")}];\n`;
}

export default async function setUp() {
  await installLocked(tools);
  rmSync(project, { recursive: true, force: true });
  cpSync(join(tools, "app"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), `{ "private": true }\n`);
  writeFileSync(join(project, "cases.cjs"), casesModule());
  await succeed("npm", ["install", "--offline", ...QUIETLY, `./${await pack()}`]);
  return () => (process.env.KEEP_INSTALLED ? undefined : rmSync(project, { recursive: true }));
}

/** Converts the current suite into generated/test/MODE, unless what is there was made from the same inputs. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { libraryAsDependency } from "../../../transpiler/commands/build/library.ts";
import { currentSuite, type Release } from "../../../transpiler/commands/obtain/index.ts";
import { readOrigin } from "../../../transpiler/commands/obtain/lock.ts";
import { runCommand, UserError } from "../../../transpiler/commands/support/errors.ts";
import { readFolder, remove, sha256, writeFile } from "../../../transpiler/commands/support/files.ts";
import { phase } from "../../../transpiler/commands/support/progress.ts";
import { projectRoot } from "../../../transpiler/commands/support/project.ts";
import { compile } from "../../../transpiler/compiler/compile.ts";
import { readStandIns } from "../../../transpiler/compiler/stand-ins/index.ts";
import { convertedFolder, LIBRARY_FOLDER, type Mode } from "../layout.ts";
import { classTableOf } from "./class-table.ts";
import { suiteSources } from "./sources.ts";

const TO_ROOT = "../../..";
const STAND_IN_FOLDERS = ["overrides/jdk", "test/upstream/jdk"];
const INPUT_FOLDERS = ["transpiler", "overrides", "test/upstream/jdk", "test/upstream/convert"];
const STAMP = "inputs.sha256";

function hashInputs(): string {
  const files = INPUT_FOLDERS.flatMap((folder) => [...readFolder(join(projectRoot, folder))]);
  return sha256(JSON.stringify([readOrigin(projectRoot), files.map(([path, bytes]) => [path, sha256(bytes)])]));
}

async function convert(suite: Release, mode: Mode, folder: string): Promise<void> {
  const { files, classes } = compile({
    sources: suiteSources(suite),
    standIns: readStandIns(
      STAND_IN_FOLDERS.map((each) => ({ directory: join(projectRoot, each), folder: `${TO_ROOT}/${each}` })),
    ),
    runtimeModule: `${TO_ROOT}/overrides/runtime/index.ts`,
    dependency: await libraryAsDependency(`${TO_ROOT}/generated/src`),
    throughFace: mode === "api",
  });
  for (const { path, text } of files) writeFile(join(folder, path), text);
  writeFile(join(folder, "classes.json"), JSON.stringify(classTableOf(classes)));
}

await runCommand(async () => {
  const mode = process.argv[2];
  if (mode !== "direct" && mode !== "api") throw new UserError('The mode is "direct" or "api".');
  if (!existsSync(join(LIBRARY_FOLDER, "index.ts"))) {
    throw new UserError("There is no library in generated/src to test: run `npm run regenerate`.");
  }
  const folder = convertedFolder(mode);
  const inputs = hashInputs();
  if (existsSync(join(folder, STAMP)) && readFileSync(join(folder, STAMP), "utf8") === inputs) return;
  const suite = await currentSuite();
  const partial = `${folder}.partial`;
  remove(partial);
  await phase(`Converting the suite of Joda-Time ${suite.version}`, () => convert(suite, mode, partial));
  writeFile(join(partial, STAMP), inputs);
  remove(folder);
  renameSync(partial, folder);
});

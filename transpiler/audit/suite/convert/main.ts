/** Converts the current suite into generated/test/MODE, unless what is there was made from the same inputs. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { libraryAsDependency } from "../../../build/library.ts";
import { PACKAGED } from "../../../compiler/lower/interop/modules.ts";
import { currentSuite } from "../../../obtain/index.ts";
import { readOrigin } from "../../../obtain/lock.ts";
import { runCommand, UserError } from "../../../support/errors.ts";
import { readFolder, remove, sha256, writeFile } from "../../../support/files.ts";
import { phase } from "../../../support/progress.ts";
import { projectRoot } from "../../../support/project.ts";
import { entriesOf } from "../../../translate/joda.ts";
import { type Conversion, convertedFolder, LIBRARY_FOLDER } from "../layout.ts";
import { convert, type LibraryOptions } from "./convert.ts";

const INPUT_FOLDERS = ["transpiler", "overrides"];
const STAMP = "inputs.sha256";

function hashInputs(): string {
  const files = INPUT_FOLDERS.flatMap((folder) => [...readFolder(join(projectRoot, folder))]);
  return sha256(JSON.stringify([readOrigin(projectRoot), files.map(([path, bytes]) => [path, sha256(bytes)])]));
}

async function libraryOptions(mode: Conversion): Promise<LibraryOptions> {
  if (mode !== "package") return { dependency: await libraryAsDependency("../../src"), throughFace: mode === "api" };
  const dependency = await libraryAsDependency(PACKAGED.classes);
  return { dependency, packageEntries: entriesOf("joda-time-ts"), throughFace: true, onInternal: "needsInternal" };
}

await runCommand(async () => {
  const mode = process.argv[2];
  if (mode !== "direct" && mode !== "api" && mode !== "package")
    throw new UserError('The mode is "direct", "api" or "package".');
  if (!existsSync(join(LIBRARY_FOLDER, "index.ts"))) {
    throw new UserError("There is no library in generated/src to test: run `npm run regenerate`.");
  }
  const folder = convertedFolder(mode);
  const inputs = hashInputs();
  if (existsSync(join(folder, STAMP)) && readFileSync(join(folder, STAMP), "utf8") === inputs) return;
  const suite = await currentSuite();
  const partial = `${folder}.partial`;
  remove(partial);
  await phase(`Converting the suite of Joda-Time ${suite.version}`, async () =>
    convert(suite, partial, await libraryOptions(mode)),
  );
  writeFile(join(partial, STAMP), inputs);
  remove(folder);
  renameSync(partial, folder);
});

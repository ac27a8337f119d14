/** The API reference as Markdown, made from the declarations so that it says what an editor says. */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { Application, markdown } from "own-typedoc";
import { UserError } from "../../support/errors.ts";
import { inTemporaryFolder, remove, toJson, writeFile } from "../../support/files.ts";

export async function writeReference(root: string, folder: string): Promise<void> {
  const declarations = join(root, "dist/api.d.cts");
  if (!existsSync(declarations)) throw new UserError("The package is not built: run npm run regenerate first.");
  await inTemporaryFolder(async (scratch) => {
    const [tsconfig, out] = [join(scratch, "tsconfig.json"), join(scratch, "api")];
    const compilerOptions = { strict: true, module: "nodenext", lib: ["es2023"], types: [] };
    writeFile(tsconfig, toJson({ compilerOptions, files: [declarations] }));
    const layout = { router: "structure", entryFileName: "index", useCodeBlocks: true, expandParameters: true };
    const typedoc = await Application.bootstrapWithPlugins({
      ...layout,
      // An entry point is a glob, in which the folder's own name could be mistaken for a pattern.
      entryPoints: [declarations.replaceAll("\\", "/").replace(/[*?[\]{}()!]/g, "[$&]")],
      plugin: [markdown],
      // Of a class and the namespace of its nested types, the first gets the page with the plain name.
      kindSortOrder: ["Class", "Interface", "Variable", "Namespace"],
      name: "joda-time-ts",
      readme: "none",
      disableSources: true,
      logLevel: "Error",
      tsconfig,
      out,
    });
    const project = await typedoc.convert();
    if (project) await typedoc.generateOutputs(project);
    if (!project || typedoc.logger.hasErrors()) throw new UserError("TypeDoc could not read the declarations.");
    remove(folder);
    cpSync(out, folder, { recursive: true });
  });
}

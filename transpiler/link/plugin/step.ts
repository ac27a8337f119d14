/** Writes `joda-time-ts/plugin`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { BuildContext } from "../../build/step.ts";
import { graphOf, type Printed } from "./graph.ts";
import { receiversIn } from "./receivers.ts";
import { resolverFor } from "./resolved.ts";

const FUNCTIONS = "esbuild, rollup, vite, webpack";

async function commonJs(root: string, name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`overrides/plugin/${name}.ts`],
    absWorkingDir: root,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

/** `offset` is the length of what library.js has before the printed code. */
export async function writePlugin(context: BuildContext, printed: Printed, offset: number): Promise<void> {
  const { root, write, compilation, overrides } = context;
  const { bundle, mentionsOf } = printed;
  const graph = graphOf(
    printed,
    resolverFor(bundle, compilation.classes, overrides),
    receiversIn(bundle, mentionsOf, compilation, overrides),
  );
  await write("dist/plugin/graph.json", JSON.stringify({ ...graph, offset }));
  for (const name of ["index", "loader"]) await write(`dist/plugin/${name}.cjs`, await commonJs(root, name));
  await write("dist/plugin/index.js", `import plugin from "./index.cjs";\n\nexport const { ${FUNCTIONS} } = plugin;\n`);
  await write("dist/plugin/index.d.cts", readFileSync(join(root, "overrides/plugin/api.d.ts")));
  await write("dist/plugin/index.d.ts", `export * from "./index.cjs";\n`);
}

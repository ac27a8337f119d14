/** The real commands, run as a user runs them, in a project around the tiny library. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { projectRoot } from "../../transpiler/support/project.ts";
import { writeTree } from "./fixtures.ts";

/** One step in place of Joda's own. A test makes it hang through the environment. */
const STEPS = `export const steps = [{
  name: "dist",
  async run({ write, library }) {
    await write("dist/index.js", library.version);
    if (process.env.STEP === "hang") await new Promise(() => { console.error("hanging"); setInterval(() => {}, 1000); });
  },
}];`;

const COMMANDS = "transpiler/commands";
const BUNDLES = "transpiler/build";
let bundles: Record<string, string> | undefined;

/** Bundled, because a TypeScript loader would translate every copy anew. They lie as deep as support/project.ts. */
async function bundleCommands() {
  const { outputFiles } = await build({
    absWorkingDir: projectRoot,
    entryPoints: ["regenerate", "upgrade", "releases"].map((name) => `${COMMANDS}/${name}.ts`),
    outdir: BUNDLES,
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["cross-spawn", "esbuild", "fflate", "tar", "ts-morph", "which"],
    write: false,
    plugins: [
      { name: "steps", setup: ({ onLoad }) => onLoad({ filter: /link.steps\.ts$/ }, () => ({ contents: STEPS })) },
    ],
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [relative(projectRoot, path), text]));
}

/** Reading the real stand-ins would be most of the cost of compiling the tiny library. */
export function withStandIns(root: string) {
  writeTree(root, {
    "overrides/runtime/index.ts": `export * from ${JSON.stringify(join(projectRoot, "overrides/runtime/index.ts"))};`,
    "overrides/jdk/lang.ts": `export class JavaObject { static readonly $name: string = "java.lang.Object"; }
      /** @native string */
      export class JavaString extends JavaObject { static override readonly $name: string = "java.lang.String"; }
      export class JavaFile extends JavaObject { static override readonly $name: string = "java.io.File"; }`,
  });
}

export async function withProject({ root }: { root: string }) {
  const settings = ["tsconfig.json", ".prettierrc.json"];
  for (const path of [`${BUNDLES}/format-worker.js`, ...settings]) {
    cpSync(join(projectRoot, path), join(root, path), { recursive: true });
  }
  symlinkSync(join(projectRoot, "node_modules"), join(root, "node_modules"), "junction");
  withStandIns(root);
  bundles ??= await bundleCommands();
  writeTree(root, { ...bundles, "package.json": '{ "type": "module" }' });
}

interface RunOptions {
  env?: Record<string, string>;
  /** Sent once the command has printed "hanging". */
  signal?: NodeJS.Signals;
}

export async function command(root: string, name: string, args: string[] = [], { env, signal }: RunOptions = {}) {
  const child = spawn(process.execPath, [`${BUNDLES}/${name}.js`, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => {
    output.stderr += chunk;
    if (signal && String(chunk).includes("hanging")) child.kill(signal);
  });
  const [code] = await once(child, "close");
  return { code, ...output };
}

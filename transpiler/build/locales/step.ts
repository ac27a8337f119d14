/** Writes the locale packs from the committed recordings, and the command that records a user's own. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { readFolder } from "../../support/files.ts";
import type { BuildStep } from "../step.ts";
import { modulesOf } from "./modules.ts";
import { PROGRAM } from "./record/jvm.ts";
import { readStore, STORE } from "./store.ts";

const FOLDER = "dist/locales";
const DECLARATION = `import type { LocalePack } from "../api.cjs";

/** Importing the module has put it to use. \`useLocalePack\` does so again after \`resetLocaleText\`. */
export declare const pack: LocalePack;
`;

async function recorder(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["record/command.ts"],
    absWorkingDir: import.meta.dirname,
    bundle: true,
    format: "esm",
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

export const localesStep: BuildStep = {
  name: "locales",
  async run({ write, cached }) {
    const command = await recorder();
    // The command holds what the packs' code takes from outside this folder.
    const inputs = [command, ...[...readFolder(import.meta.dirname)].flat()];
    const modules = await cached(inputs, async () => Buffer.from(JSON.stringify(readStore().flatMap(modulesOf))));
    const files: [string, string | Uint8Array][] = [
      ...JSON.parse(new TextDecoder().decode(modules)),
      ["pack.d.ts", DECLARATION],
      ["pack.d.cts", DECLARATION],
      ["NOTICE.txt", readFileSync(join(STORE, "NOTICE.txt"))],
      ["record/command.js", command],
      [`record/${PROGRAM}.java`, readFileSync(join(import.meta.dirname, "record", `${PROGRAM}.java`))],
    ];
    for (const [path, content] of files) await write(`${FOLDER}/${path}`, content);
  },
};

/** The playground as one HTML file, with the built package and every JDK's text inside it. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { UserError } from "../support/errors.ts";
import { readText } from "../support/files.ts";

const PAGE = join(import.meta.dirname, "page");
const NOTICES = ["NOTICE.txt", "locales/NOTICE.txt", "LICENSE.txt"];

async function minified(file: string): Promise<string> {
  const entryPoints = [join(PAGE, file)];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, logLevel: "silent" });
  return outputFiles[0].text;
}

async function packsIn(dist: string): Promise<string[]> {
  const load = <Module>(path: string): Promise<Module> => import(pathToFileURL(join(dist, path)).href);
  const { resetLocaleText } = await load<{ resetLocaleText(): void }>("core.js");
  const jdks = readdirSync(join(dist, "locales")).flatMap((name) => /^jdk(\d+)\.js$/.exec(name)?.[1] ?? []);
  const scripts: string[] = [];
  for (const jdk of jdks.sort((a, b) => Number(a) - Number(b))) {
    // Loading a pack installs it, and two JDKs do not go together.
    resetLocaleText();
    const { pack } = await load<{ pack: object }>(`locales/jdk${jdk}.js`);
    const json = JSON.stringify(pack).replaceAll("<", "\\u003c");
    scripts.push(`<script type="application/json" data-jdk="${jdk}">${json}</script>`);
  }
  resetLocaleText();
  return scripts;
}

const hashSource = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export async function playgroundPage(root: string): Promise<string> {
  const dist = join(root, "dist");
  if (!existsSync(join(dist, "locales")))
    throw new UserError("The package is not built: run npm run regenerate first.");
  const [script, style] = await Promise.all([minified("main.ts"), minified("style.css")]);
  const notices = NOTICES.map((path) => readText(join(dist, path))).join("\n");
  const parts: Record<string, string> = {
    // The browser itself then refuses any request, and any script but ours.
    policy: `default-src 'none'; script-src ${hashSource(script)}; style-src ${hashSource(style)}`,
    style: `<style>${style}</style>`,
    notices: notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    scripts: [...(await packsIn(dist)), `<script>${script}</script>`].join("\n"),
  };
  return readText(join(PAGE, "index.html")).replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name]);
}

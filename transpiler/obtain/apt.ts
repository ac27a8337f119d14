/** A whole release, tests included, from the distribution's source package. The system's own lists are left alone. */
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../support/errors.ts";
import { type Files, inTemporaryFolder, writeFile } from "../support/files.ts";
import { excerpt, run } from "../support/processes.ts";
import { report } from "../support/progress.ts";
import { readArchive } from "./archive.ts";
import { NotOffered } from "./not-offered.ts";

const PACKAGE = "libjoda-time-java";

async function runApt(program: string, args: string[], cwd: string): Promise<string> {
  const { ok, output } = await run(program, args, { cwd, env: { LC_ALL: "C" } });
  if (!ok) throw new UserError(`${program} ${args[0]} failed:\n${excerpt(output)}`);
  return output;
}

/** Turns the binary entries of a sources file, in either of apt's two formats, into source entries. */
export function toSourceEntries(name: string, text: string): string {
  if (name.endsWith(".sources")) return text.replace(/^Types:.*$/gim, "Types: deb-src");
  return [...text.matchAll(/^\s*deb(\s.*)$/gm)].map(([, entry]) => `deb-src${entry}\n`).join("");
}

async function deriveSourceEntries(folder: string): Promise<void> {
  const query = ["shell", "LIST", "Dir::Etc::sourcelist/f", "PARTS", "Dir::Etc::sourceparts/d"];
  const settings = await runApt("apt-config", query, folder);
  const [list, parts] = [/^LIST='(.*)'$/m, /^PARTS='(.*)'$/m].map((setting) => setting.exec(settings)?.[1] ?? "");
  const own = existsSync(list) ? toSourceEntries("sources.list", readFileSync(list, "utf8")) : "";
  writeFile(join(folder, "sources.list"), own);
  for (const name of existsSync(parts) ? readdirSync(parts) : []) {
    if (!/\.(list|sources)$/.test(name)) continue;
    writeFile(join(folder, "parts", name), toSourceEntries(name, readFileSync(join(parts, name), "utf8")));
  }
}

/** `1:2.10.14+dfsg-1` is 2.10.14. */
function upstreamVersion(packageVersion: string): string {
  return packageVersion.replace(/^\d+:/, "").replace(/[-+~].*/, "");
}

export function sourcesFromApt(version: string): Promise<Files> {
  report(`  asking apt-get for the source package of Joda-Time ${version}`);
  return inTemporaryFolder(async (folder) => {
    for (const part of ["parts", "lists/partial", "cache/archives/partial", "download"]) {
      mkdirSync(join(folder, part), { recursive: true });
    }
    await deriveSourceEntries(folder);
    const options = Object.entries({
      "Dir::Etc::sourcelist": "sources.list",
      "Dir::Etc::sourceparts": "parts",
      "Dir::State::lists": "lists",
      "Dir::Cache": "cache",
    }).flatMap(([setting, path]) => ["-o", `${setting}=${join(folder, path)}`]);

    // A third party's repository without sources fails the update, yet the distribution's lists are there.
    const update = await run("apt-get", ["update", ...options], { cwd: folder, env: { LC_ALL: "C" } });
    const listing = await run("apt-cache", ["showsrc", ...options, PACKAGE], { cwd: folder });
    const offered = [...listing.output.matchAll(/^Version: (\S+)/gm)].map(([, name]) => name);
    const match = offered.find((name) => upstreamVersion(name) === version);
    if (!match) {
      if (offered.length === 0 && (!update.ok || /^(Err:|W: Failed)/m.test(update.output))) {
        throw new UserError(`apt-get update failed:\n${excerpt(update.output)}`);
      }
      const holds = [...new Set(offered.map(upstreamVersion))].join(", ") || "no release";
      throw new NotOffered(`apt does not offer Joda-Time ${version}: its package ${PACKAGE} holds ${holds}.`);
    }

    const download = join(folder, "download");
    await runApt("apt-get", ["source", "--download-only", "--tar-only", ...options, `${PACKAGE}=${match}`], download);
    const archive = readdirSync(download).find((name) => name.includes(".orig.tar."));
    if (!archive) throw new UserError(`apt-get source delivered no upstream archive for ${PACKAGE} ${match}.`);
    return readArchive(join(download, archive));
  });
}

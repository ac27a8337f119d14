/** A project of its own for each application, with a copy of the built package installed. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { remove, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { installLocked } from "../installing.ts";

const HERE = import.meta.dirname;

/** Texts by path. The entry is main.js. */
export type Sources = Readonly<Record<string, string>>;

/** One of the bundlers that the project itself does not depend on. */
export const loadBundler = createRequire(join(HERE, "package.json"));

export const installBundlers = (): Promise<void> => installLocked(HERE);

export class Workspace {
  readonly folder: string = realpathSync(mkdtempSync(join(tmpdir(), "joda-time-ts-apps-")));
  readonly plugin: typeof import("../../overrides/plugin/index.ts");
  #count = 0;

  constructor() {
    const installed = join(this.folder, "node_modules/joda-time-ts");
    for (const path of ["dist", "package.json"]) {
      cpSync(join(projectRoot, path), join(installed, path), { recursive: true });
    }
    this.plugin = createRequire(join(this.folder, "package.json"))("joda-time-ts/plugin");
  }

  /** Makes a package of the project's, or one of the bundlers', available to the applications. */
  lend(name: string): void {
    const [link, ...places] = [this.folder, HERE, projectRoot].map((folder) => join(folder, "node_modules", name));
    if (existsSync(link)) return;
    mkdirSync(join(link, ".."), { recursive: true });
    symlinkSync(places.find(existsSync)!, link, "junction");
  }

  /** Gives the application's folder. */
  add(sources: Sources): string {
    const folder = join(this.folder, `app${this.#count++}`);
    for (const [path, text] of Object.entries(sources)) writeFile(join(folder, path), text);
    return folder;
  }

  remove(): void {
    remove(this.folder);
  }
}

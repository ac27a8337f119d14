/** The report as files. */
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { remove, writeFile } from "../../../support/files.ts";
import type { Facts, FileFacts } from "../facts.ts";
import { classPage, type Sources } from "./class-page.ts";
import { labelOf, linkTo, pageOf } from "./layout.ts";
import { overview } from "./overview.ts";

function searchIndex({ files }: Facts): string {
  const entries = files.flatMap((file) =>
    file.classes.flatMap((owner) =>
      owner.rows
        .filter(({ role, override }) => role !== "support" || override)
        .map((row) => [labelOf(owner, row), linkTo(file, owner, row)]),
    ),
  );
  return `globalThis.searchIndex = ${JSON.stringify(entries)};\n`;
}

/** The report that is in `folder` stays until the new one is whole. */
export function writeSite(folder: string, facts: Facts, sourcesOf: (file: FileFacts) => Sources): void {
  const partial = `${folder}.partial`;
  const write = (name: string, content: string | Uint8Array): void => writeFile(join(partial, name), content);
  remove(partial);
  try {
    write("fidelity.json", `${JSON.stringify(facts)}\n`);
    write("index.html", overview(facts).markup);
    write("search-index.js", searchIndex(facts));
    for (const name of ["search.js", "style.css"]) write(name, readFileSync(join(import.meta.dirname, name)));
    for (const file of facts.files) write(pageOf(file), classPage(facts, file, sourcesOf(file)).markup);
    remove(folder);
    renameSync(partial, folder);
  } finally {
    remove(partial);
  }
}

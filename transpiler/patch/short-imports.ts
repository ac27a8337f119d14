/** Writes generated modules' imports by the `imports` of package.json: `../../overrides/runtime/index.ts` is `#runtime`. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { readText } from "../support/files.ts";
import { type OutputFile, SOURCE_FOLDER } from "./apply.ts";

const RELATIVE_IMPORT = /^(import (?:type )?\{[^}]*\} from )"(\.[^"]*)";$/gm;

/** The first alias that fits wins. `path` is relative to the project's root. */
function aliasOf(path: string, aliases: Readonly<Record<string, string>>): string | undefined {
  for (const [alias, target] of Object.entries(aliases)) {
    const [head, tail] = posix.normalize(target).split("*");
    if (tail === undefined && path === head) return alias;
    if (tail !== undefined && path.startsWith(head) && path.endsWith(tail)) {
      return alias.replace("*", () => path.slice(head.length, path.length - tail.length));
    }
  }
  return undefined;
}

export function shortenImports(files: readonly OutputFile[], root: string): OutputFile[] {
  const manifest = join(root, "package.json");
  const aliases: Record<string, string> = (existsSync(manifest) && JSON.parse(readText(manifest)).imports) || {};
  return files.map(({ path, text }) => ({
    path,
    text: text.replace(RELATIVE_IMPORT, (whole, head: string, specifier: string) => {
      const alias = aliasOf(posix.join(SOURCE_FOLDER, posix.dirname(path), specifier), aliases);
      return alias ? `${head}"${alias}";` : whole;
    }),
  }));
}

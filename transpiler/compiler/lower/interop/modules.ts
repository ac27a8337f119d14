/** Finishes a module that is compiled against a built package: its imports, and its computed names. */
import { OVERLOADS } from "./names.ts";

/** What a module writes to import each part of the package. */
export interface PackageEntries {
  readonly classes: string;
  /** The runtime and the stand-ins. */
  readonly runtime: string;
  readonly overloads: string;
}

/** Folders that exist nowhere. What is said to lie in them is imported from the entry of that name. */
export const PACKAGED = { classes: "packaged-classes", runtime: "packaged-runtime" } as const;

const IMPORT = /^import (type )?\{([^}]*)\} from "[./]*packaged-(classes|runtime)\/[^"]*";\n/gm;
const NAME = `\\[(\\${OVERLOADS}\\.[\\w$]+)\\]`;

function importOf(entry: string, specifiers: readonly string[]): string {
  // A nested class comes with the class around it.
  const outermost = new Set(specifiers.map((each) => each.replace(/\..*/, "")));
  const list = [...outermost].filter((each) => !(each.startsWith("type ") && outermost.has(each.slice(5))));
  const bare = (each: string): string => each.replace(/^type /, "");
  list.sort((a, b) => (bare(a) < bare(b) ? -1 : 1));
  const isTypeOnly = list.every((each) => each.startsWith("type "));
  return `import ${isTypeOnly ? "type " : ""}{ ${(isTypeOnly ? list.map(bare) : list).join(", ")} } from "${entry}";\n`;
}

export function againstPackage(text: string, entries: PackageEntries): string {
  const matches = [...text.matchAll(IMPORT)];
  if (matches.length === 0) return text;
  const imports = (["classes", "runtime"] as const).flatMap((part) => {
    const specifiers = matches
      .filter((match) => match[3] === part)
      .flatMap(([, type = "", names]) => names.split(",").map((name) => type + name.trim()));
    return specifiers.length > 0 ? importOf(entries[part], specifiers) : [];
  });
  const rest = text
    .slice(matches[0].index)
    .replace(IMPORT, "")
    .replace(new RegExp(String.raw`\.${NAME}`, "g"), "[$1]")
    .replace(new RegExp(`"${NAME}"`, "g"), "$1");
  if (rest.includes(`${OVERLOADS}.`)) imports.push(`import * as ${OVERLOADS} from "${entries.overloads}";\n`);
  // The package declares its types for JavaScript callers, and this code sees them as Java does.
  return `// @ts-nocheck\n${text.slice(0, matches[0].index)}${imports.join("")}${rest}`;
}

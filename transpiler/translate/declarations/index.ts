/** The files through which TypeScript sees a user's public classes: their declarations, and the entry that has them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { docOf } from "../../build/declarations/members.ts";
import { isVisible, publicClasses } from "../../build/declarations/surface.ts";
import { qualifiedName } from "../../build/declarations/types.ts";
import type { Compilation } from "../../compiler/compile.ts";
import type { EmittedFile } from "../../compiler/emit/index.ts";
import { sourceSetsOf } from "../../compiler/lower/names/classes.ts";
import { programOf } from "../../compiler/lower/pass.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { inherits } from "../../compiler/resolve/types.ts";
import { projectRoot } from "../../support/project.ts";
import type { Entry } from "../joda.ts";
import { classTexts, staticsName } from "./classes.ts";
import { EXTRA_TYPES, spellJdk, standInText } from "./jdk.ts";

/** No Java file can have these names. */
export const ALL_CLASSES = "all-classes.ts";
const API = "public-api";
const JDK_TYPES = "java-runtime/jdk-types";

const HEADER = "// Generated. Do not edit.";
const DECLARATION = /^(export )?(declare class|interface|type) (\w+)/gm;

const wordsIn = (text: string): Set<string> => new Set(text.replace(/\/\*[^]*?\*\//g, "").match(/(?<![.\w$])[\w$]+/g));

function importText(names: Iterable<string>, used: ReadonlySet<string>, from: string): string[] {
  const list = [...new Set(names)].filter((name) => used.has(name)).sort();
  return list.length > 0 ? [`import type { ${list.join(", ")} } from "${from}";`] : [];
}

function declarations(shown: readonly ClassSymbol[], compilation: Compilation, joda?: Entry): EmittedFile[] {
  const program = programOf(shown[0]);
  const [standIns, jodaClasses] = (["standIn", "dependency"] as const).map((role) =>
    sourceSetsOf(program, role).flatMap(({ classes }) => classes),
  );
  spellJdk(program, standIns);
  const jdk = readFileSync(join(projectRoot, "overrides/joda/declarations/jdk.d.ts"), "utf8").replaceAll("\r\n", "\n");
  const own = new Set(shown.map(({ targetName }) => targetName));
  const declared = Array.from(jdk.matchAll(DECLARATION), ([, isExported, , name]) => ({ name, isExported }));
  const known = declared.filter(({ name }) => !own.has(name));

  const texts = classTexts(shown, compilation, !joda);
  const used = wordsIn(texts.join("\n"));
  const throwable = program.require("java.lang.Throwable").symbol;
  // The set grows while it is read.
  for (const word of used) {
    if (own.has(word) || declared.some(({ name }) => name === word)) continue;
    const standIn = standIns.find(({ targetName }) => targetName === word);
    const text = Object.hasOwn(EXTRA_TYPES, word)
      ? EXTRA_TYPES[word]
      : standIn && standInText(standIn, inherits(standIn, throwable));
    if (!text) continue;
    texts.push(text);
    for (const more of wordsIn(text)) used.add(more);
  }

  const fromJoda = [
    ...publicClasses(jodaClasses).map(({ targetName }) => targetName),
    ...known.filter(({ isExported }) => joda && isExported).map(({ name }) => name),
  ];
  const local = known.map(({ name }) => name).filter((name) => !fromJoda.includes(name));
  const imports = [...importText(fromJoda, used, joda!), ...importText(local, used, `./${JDK_TYPES}.js`)];
  return [
    { path: `${API}.d.ts`, text: `${[HEADER, imports.join("\n"), ...texts].join("\n\n")}\n` },
    { path: `${JDK_TYPES}.d.ts`, text: jdk.replace(DECLARATION, "export $2 $3") },
  ];
}

function nestedTypes(symbol: ClassSymbol, name: string): string[] {
  const members = [...symbol.memberClasses.values()]
    .filter(isVisible)
    .flatMap((each) => [`export type ${each.name} = api$.${qualifiedName(each)};`, ...nestedTypes(each, each.name)]);
  return members.length > 0 ? [`export ${symbol.enclosing ? "" : "declare "}namespace ${name} {`, ...members, "}"] : [];
}

function exportText(symbol: ClassSymbol, shown: readonly ClassSymbol[]): string {
  const { targetName, syntax } = symbol;
  const isFree = !shown.some((other) => other !== symbol && [other.name, other.targetName].includes(symbol.name));
  const name = isFree && !/^[a-z]/.test(symbol.name) ? symbol.name : targetName;
  const statics = staticsName(symbol);
  const type = `typeof api$.${targetName}${statics ? ` & Omit<typeof api$.${statics}, "prototype">` : ""}`;
  return [
    ...docOf(syntax),
    `export const ${name} = classes$.${targetName} as unknown as ${type};`,
    `export type ${name} = api$.${targetName};`,
    ...nestedTypes(symbol, name),
  ].join("\n");
}

export function faceFiles(compilation: Compilation, joda?: Entry): EmittedFile[] {
  const shown = publicClasses(compilation.classes);
  const all = `export * from "./${ALL_CLASSES}";`;
  if (shown.length === 0) return [{ path: "index.ts", text: `${HEADER}\n${all}\n` }];
  const imports = `import * as classes$ from "./${ALL_CLASSES}";\nimport type * as api$ from "./${API}.js";`;
  const text = [HEADER, imports, all, ...shown.map((symbol) => exportText(symbol, shown))].join("\n\n");
  return [{ path: "index.ts", text: `${text}\n` }, ...declarations(shown, compilation, joda)];
}

/** Joda-Time as the dependency of the Java that is translated. */
import type { CompileOptions } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/diagnostics.ts";
import { PACKAGED, type PackageEntries } from "../compiler/lower/interop/modules.ts";
import { memberKey } from "../compiler/resolve/member-key.ts";

export type Entry = "joda-time-ts" | "joda-time-ts/core";

/** All that translating needs to know of a release. It is plain data, so that the packed translator can carry it. */
export interface JodaApi {
  readonly version: string;
  /** Without their code. */
  readonly sources: readonly SourceFile[];
  /** The members that the package leaves out: a class's binary name, a space, and the member's key. */
  readonly removed: readonly string[];
}

export function entriesOf(classes: Entry): PackageEntries {
  return { classes, runtime: "joda-time-ts/java", overloads: "joda-time-ts/java/overloads" };
}

const COMMENT_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** Blanks comments and literals, and moves nothing. */
const codeOf = (text: string): string => text.replace(COMMENT_OR_TEXT, (found) => " ".repeat(found.length));

/** Empties every method, which makes a file several times quicker to parse. */
export function withoutCode({ path, text }: SourceFile): SourceFile {
  let [kept, from, depth] = ["", 0, 0];
  for (const { 0: token, index } of codeOf(text).matchAll(/\)\s*(?:throws[\w\s.,]+)?\{|[{}]/g)) {
    if (depth === 0 && token.length > 1) kept += text.slice(from, index + token.length);
    if (depth > 0 || token.length > 1) depth += token === "}" ? -1 : 1;
    else continue;
    if (depth === 0) from = index;
  }
  return { path, text: kept + text.slice(from) };
}

export const usesJoda = ({ text }: SourceFile): boolean => /\borg\s*\.\s*joda\s*\.\s*time\b/.test(codeOf(text));

/** Leaves out copies of Joda's own files, which would make a second Joda. */
export function withoutJoda(sources: readonly SourceFile[], joda: JodaApi): SourceFile[] {
  const paths = new Set(joda.sources.map(({ path }) => path));
  return sources.filter(({ path, text }) => {
    const [, packageName = ""] = /\bpackage\s+([\w.]+)\s*;/.exec(codeOf(text)) ?? [];
    return !paths.has(`${packageName.replaceAll(".", "/")}/${path.replace(/.*\//, "")}`);
  });
}

export function asDependency({ sources, removed }: JodaApi): CompileOptions["dependency"] {
  const owners = new Set(removed.map((each) => each.split(" ")[0]));
  return {
    sources,
    folder: PACKAGED.classes,
    face: true,
    treat(member) {
      const owner = member.owner.binaryName;
      return owners.has(owner) && removed.includes(`${owner} ${memberKey(member)}`) ? "remove" : "translate";
    },
  };
}

import { javaSources } from "../../../build/library.ts";
import type { Release } from "../../../obtain/index.ts";
import { UserError } from "../../../support/errors.ts";
import type { SourceFile } from "../../../compiler/diagnostics.ts";
import { ROOT_CLASS } from "../layout.ts";

/** The root class and every file whose class it names, however indirectly. The rest are programs to run by hand. */
export function suiteSources(suite: Release): SourceFile[] {
  const all = javaSources(suite, "java/");
  const root = all.find(({ path }) => path === `${ROOT_CLASS.replaceAll(".", "/")}.java`);
  if (!root) throw new UserError(`The suite of Joda-Time ${suite.version} has no ${ROOT_CLASS}.`);
  const declared = all.map((file) => ({
    file,
    names: Array.from(file.text.matchAll(/^(?:\w+ )*(?:class|interface|enum) (\w+)/gm), ([, name]) => name).concat(
      file.path.replace(/^.*\/|\.java$/g, ""),
    ),
  }));
  const reached = new Set([root]);
  for (const { text } of reached) {
    const words = new Set(text.match(/\w+/g));
    for (const { file, names } of declared) if (names.some((name) => words.has(name))) reached.add(file);
  }
  return all.filter((file) => reached.has(file));
}

/** Joda's classes get the default methods of the JDK's interfaces, and the library drops those that it never calls. */
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { type Bundle, javaNameOf, type Statement } from "../bundle.ts";
import type { Layout } from "../split.ts";
import type { Sharing } from "./sharing.ts";

/** A class of the library's, and an interface of the runtime's that has default methods. */
export type Heir = readonly [type: Statement, parent: Statement];

export function findHeirs(
  classes: readonly ClassSymbol[],
  library: Bundle,
  { live }: Layout,
  sharing: Sharing,
): Heir[] {
  const withDefaults = [...sharing.keys()].filter(({ members }) => members.some(({ isStatic }) => !isStatic));
  const parents = new Map(withDefaults.map((type) => [javaNameOf(type), type]));
  const types = new Map([...library.translated].map((type) => [javaNameOf(type), type]));
  return classes.flatMap(({ binaryName, form, interfaces }) => {
    const type = types.get(binaryName);
    if (form === "interface" || !type || !live.has(type)) return [];
    return interfaces.flatMap(({ symbol }): Heir[] => {
      const parent = parents.get(symbol.binaryName);
      return parent ? [[type, parent]] : [];
    });
  });
}

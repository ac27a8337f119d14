/** Gives every class a name that is unique in the program: `Outer.Inner` becomes `Outer_Inner`. */
import type { Program } from "../../resolve/program.ts";
import type { SourceSet } from "../../resolve/symbols.ts";
import { GLOBALS, KEYWORDS, RUNTIME_NAMES, firstFree } from "./reserved.ts";

export function sourceSetsOf(program: Program, ...roles: SourceSet["role"][]): SourceSet[] {
  const sets = [...new Set([...program.classes.values()].map(({ sourceSet }) => sourceSet))];
  return roles.flatMap((role) => sets.filter((set) => set.role === role));
}

export function nameClasses(program: Program): void {
  const taken = new Set([...KEYWORDS, ...GLOBALS, ...RUNTIME_NAMES]);
  // A dependency comes first, so that its names are those it had alone. A stand-in can be imported under any name.
  for (const { classes } of sourceSetsOf(program, "dependency", "output", "standIn")) {
    const isTopLevel = ({ nesting }: (typeof classes)[number]): boolean => nesting === "top";
    for (const symbol of [...classes.filter(isTopLevel), ...classes.filter((each) => !isTopLevel(each))]) {
      const { enclosing, binaryName } = symbol;
      const ownPart = enclosing && `${enclosing.targetName}_${binaryName.slice(enclosing.binaryName.length + 1)}`;
      symbol.targetName = firstFree(symbol.syntax.targetName ?? ownPart ?? symbol.name, (name) => taken.has(name));
      taken.add(symbol.targetName);
    }
  }
}

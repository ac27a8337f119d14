import type { CompilationUnit } from "../parse/syntax.ts";
import { resolveClassBodies } from "./classes.ts";
import { enterClass, enterMembers } from "./enter.ts";
import { Program, type Treat } from "./program.ts";
import type { SourceSet } from "./symbols.ts";
import { resolveHeader } from "./type-names.ts";

export interface ParsedSet {
  readonly set: SourceSet;
  readonly units: readonly CompilationUnit[];
  readonly treat?: Treat;
}

/** Resolves the declarations of every set, and the code of the output set. Faults are left in `diagnostics`. */
export function resolveProgram(inputs: readonly ParsedSet[]): Program {
  const program = new Program();
  for (const { set, units } of inputs) {
    for (const unit of units) {
      for (const syntax of unit.types) enterClass(program, syntax, { unit, sourceSet: set, nesting: "top" });
    }
  }
  const classes = inputs.flatMap(({ set }) => set.classes);
  classes.forEach(resolveHeader);
  classes.forEach(enterMembers);
  for (const { set, treat } of inputs) {
    if (!treat) continue;
    for (const member of set.classes.flatMap((symbol) => [
      ...symbol.fields,
      ...symbol.constructors,
      ...symbol.methods,
    ])) {
      if (member.syntax) program.treatments.set(member, treat(member));
    }
  }
  for (const symbol of classes) {
    if (symbol.sourceSet.role === "output" && symbol.nesting === "top") resolveClassBodies(symbol);
  }
  return program;
}

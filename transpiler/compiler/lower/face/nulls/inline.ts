/**
 * Where a dispatcher may pass null on inline. Any other null goes through the runtime, which turns the engine's fault
 * into a NullPointerException.
 */
import type { Program } from "../../../resolve/program.ts";
import type { MethodSymbol } from "../../../resolve/symbols.ts";
import type { Block } from "../../../resolve/tree.ts";
import { programOf } from "../../pass.ts";
import { isVisible } from "../api.ts";
import { Nullness } from "./nullness.ts";

const placesByProgram = new WeakMap<Program, Map<MethodSymbol, boolean[]>>();

/** A pass, because it needs the code as Java has it. */
export function findNullParameters(program: Program): void {
  const classes = [...program.bodies.values()];
  if (!classes.some(({ symbol }) => symbol.sourceSet.hasFace)) return;
  const bodies = new Map<MethodSymbol, Block>();
  const methods = classes.flatMap(({ symbol }) => [...symbol.methods, ...symbol.constructors]);
  for (const member of classes.flatMap(({ members }) => members)) {
    if (member.kind === "method" && member.body) bodies.set(member.symbol, member.body);
  }
  const nullness = new Nullness([...program.bodies.keys()], bodies);
  const placesOf = (method: MethodSymbol): boolean[] =>
    method.parameters.map((_, i) => nullness.handlesNull(method, i));
  placesByProgram.set(program, new Map(methods.filter(isVisible).map((method) => [method, placesOf(method)])));
}

export function handlesNull(method: MethodSymbol, index: number): boolean {
  return placesByProgram.get(programOf(method.owner))?.get(method)?.[index] ?? false;
}

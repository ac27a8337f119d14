/**
 * Keeps an inner class's enclosing instance and captured variables in fields, set before its constructor runs:
 * `new Inner(x)` becomes `new Inner()._capture(this, captured).Inner$(x)`.
 */
import { syntheticField, syntheticMethod } from "../resolve/enter.ts";
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../resolve/symbols.ts";
import { newLocal } from "../resolve/scope.ts";
import type { ClassBody, Expression, TreeNode } from "../resolve/tree.ts";
import { classType, superclassChain } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { assign, block, callOf, fieldOf, give, helper, read, run, self, sequence } from "./build.ts";
import { claimName } from "./names/members.ts";
import { forEachClass, isStandIn } from "./pass.ts";

interface Captures {
  readonly method: MethodSymbol;
  readonly outer?: FieldSymbol;
  readonly variables: ReadonlyMap<LocalSymbol, FieldSymbol>;
}

/** A class needs the variables that it names, and those of the classes that it creates or extends. */
function capturedVariables(program: Program): Map<ClassSymbol, Set<LocalSymbol>> {
  const captured = new Map<ClassSymbol, Set<LocalSymbol>>();
  const creations: [ClassSymbol, ClassSymbol][] = [];
  for (const { symbol, members } of program.bodies.values()) {
    if (symbol.nesting === "top") continue;
    const own = new Set<LocalSymbol>();
    captured.set(symbol, own);
    for (const member of members) {
      rewriteMember(member, (node) => {
        if (node.kind === "local" && node.symbol.owner !== symbol) own.add(node.symbol);
        if (node.kind === "new" || node.kind === "constructorCall") creations.push([symbol, node.method.owner]);
      });
    }
  }
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const [creator, created] of creations) {
      const own = captured.get(creator)!;
      const before = own.size;
      for (const variable of captured.get(created) ?? []) if (variable.owner !== creator) own.add(variable);
      hasGrown ||= own.size > before;
    }
  }
  return captured;
}

function declareCaptures(symbol: ClassSymbol, variables: readonly LocalSymbol[], body?: ClassBody): Captures {
  const slots = symbol.isInner ? [newLocal(symbol, "outer$", classType(symbol.enclosing!)), ...variables] : variables;
  const parameters = slots.map(({ name, type }) => newLocal(symbol, name.includes("$") ? name : `${name}$`, type));
  const fields = slots.map(({ name, type }) => syntheticField(symbol, name, type));
  for (const field of fields) field.targetName = claimName(symbol, `_${field.name}`, false);
  const targetName = claimName(symbol, "_capture$", false);
  const method = syntheticMethod(symbol, "capture", {}, classType(symbol), {
    kind: "constructor",
    parameters,
    targetName,
  });
  const stores = fields.map((field, i) => run(assign(fieldOf(self(symbol), field), read(parameters[i]))));
  body?.members.push(...fields.map((field) => ({ kind: "field" as const, symbol: field })), {
    kind: "method",
    symbol: method,
    body: block(...stores, give(self(symbol))),
  });
  const outer = symbol.isInner ? fields.shift() : undefined;
  return { method, outer, variables: new Map(variables.map((variable, i) => [variable, fields[i]])) };
}

export function lowerCaptures(program: Program): void {
  const captured = capturedVariables(program);
  const captures = new Map<ClassSymbol, Captures>();
  for (const symbol of [...program.classes.values()].flatMap((each) => superclassChain(each).reverse())) {
    const variables = [...(captured.get(symbol) ?? [])];
    if (isStandIn(symbol) || captures.has(symbol) || (!symbol.isInner && variables.length === 0)) continue;
    captures.set(symbol, declareCaptures(symbol, variables, program.bodies.get(symbol)));
  }

  forEachClass(({ symbol: owner, members }) => {
    const variable = (symbol: LocalSymbol): Expression =>
      symbol.owner === owner ? read(symbol) : fieldOf(self(owner), captures.get(owner)!.variables.get(symbol)!);
    const enclosing = (target: ClassSymbol): Expression => {
      let instance = self(owner);
      for (let at = owner; at !== target; at = at.enclosing!) instance = fieldOf(instance, captures.get(at)!.outer!);
      return instance;
    };
    const lower = (node: TreeNode): TreeNode | undefined => {
      if (node.kind === "local" && node.symbol.owner !== owner)
        return { ...variable(node.symbol), type: node.type } as Expression;
      if (node.kind === "outerThis") return enclosing(node.target);
      if (node.kind !== "new" && node.kind !== "constructorCall") return undefined;
      const needed = captures.get(node.method.owner);
      if (!needed || (node.kind === "constructorCall" && node.method.owner === owner)) return undefined;
      const { outer } = node;
      const isImplicit = outer?.kind === "this" || (outer?.kind === "field" && !outer.field.syntax);
      const args = [...needed.variables.keys()].map(variable);
      if (outer) args.unshift(isImplicit ? outer : helper("nonNull", [outer], outer.type));
      node.outer = undefined;
      if (node.kind === "constructorCall") return sequence([callOf(self(owner), needed.method, args), node]);
      node.prepare.push({ kind: "preparation", method: needed.method, args });
      return node;
    };
    for (const member of members) rewriteMember(member, lower);
  })(program);
}

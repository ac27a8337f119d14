/** Code in one of a built package's own Java packages can name what the built package has left out. */
import { type Position, Refusal } from "../../diagnostics.ts";
import { overriddenIn } from "../../resolve/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, TreeNode } from "../../resolve/tree.ts";
import { directSupertypes, erase } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { global, invoke, literal } from "../build.ts";
import { forEachClass, type Pass } from "../pass.ts";
import { isInDependency, isShipped } from "./names.ts";

type Used = ClassSymbol | FieldSymbol | MethodSymbol;

function classIn(type: Type): ClassSymbol | undefined {
  const erased = erase(type);
  return erased.kind === "class" ? erased.symbol : undefined;
}

function usedBy(node: TreeNode): Used | undefined {
  if (node.kind === "call" || node.kind === "new" || node.kind === "constructorCall") return node.method;
  if (node.kind === "field") return node.field;
  if (node.kind === "instanceof") return classIn(node.tested);
  if (node.kind === "classLiteral") return classIn(node.named);
  return node.kind === "cast" && node.reason !== "upcast" ? classIn(node.type) : undefined;
}

function internalName(used: Used | undefined): string | undefined {
  if (!used || !isInDependency(used.kind === "class" ? used : used.owner) || isShipped(used)) return undefined;
  if (
    used.kind === "method" &&
    overriddenIn(used.owner, used).some((each) => !isInDependency(each.owner) || isShipped(each))
  )
    return undefined;
  return used.kind === "class" ? used.binaryName : `${used.owner.binaryName}.${used.name}`;
}

/** The node, with a call of `handler` in place of what it uses. */
function trapped(node: Expression, handler: string, name: string): Expression {
  const trap = invoke(global(handler), [literal(name)], node.type);
  // These two must stay what they are: one may be assigned to, and the other begins its constructor.
  if (node.kind === "field" && !node.field.isFinal) return { ...node, receiver: trap };
  return node.kind === "constructorCall" ? { ...node, args: [trap] } : trap;
}

export function guardInternals(handler: string | undefined): Pass {
  const refuse = (name: string, at: Position): never => {
    throw new Refusal(at, `${name} is not part of the public API of its package`);
  };
  return forEachClass(({ symbol, members }, program) => {
    const parent = directSupertypes(symbol).find((each) => internalName(each.symbol));
    if (parent && !handler) refuse(parent.symbol.binaryName, symbol.syntax.at);
    for (const member of members) {
      const start = "symbol" in member ? member.symbol.at : symbol.syntax.at;
      const guard = (node: TreeNode): TreeNode | undefined => {
        const name = internalName(usedBy(node));
        if (!name) return undefined;
        const { constant, type, at = start } = node as Expression;
        // javac copies a constant into the code that uses it.
        if (constant !== undefined) return { ...literal(constant, type), constant };
        return handler ? trapped(node as Expression, handler, name) : refuse(name, at);
      };
      program.attempt(symbol, () => rewriteMember(member, guard));
    }
  });
}

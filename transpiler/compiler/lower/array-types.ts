/**
 * Records each array's class, if the program can tell: if it has `instanceof` or `getClass()` on an array, or catches
 * `ArrayStoreException`. `new int[2]` becomes `typedArray(new int[2], int[].class)`. Other programs pay nothing.
 */
import type { Program } from "../resolve/program.ts";
import type { Type } from "../resolve/symbols.ts";
import type { Expression, TreeNode } from "../resolve/tree.ts";
import { erase } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { helper, runtime, send } from "./build.ts";
import { forEachMember, forEachNode } from "./pass.ts";

function asksForArrayType(node: TreeNode): boolean {
  if (node.kind === "instanceof") return node.tested.kind === "array";
  if (node.kind === "call") return node.method.name === "getClass" && node.receiver?.type.kind === "array";
  return node.kind === "classValue" && node.symbol.binaryName === "java.lang.ArrayStoreException";
}

function usesArrayTypes(program: Program): boolean {
  let isAsked = false;
  forEachNode((node) => void (isAsked ||= asksForArrayType(node)))(program);
  return isAsked;
}

const classOfType = (type: Type): Expression => ({ kind: "classLiteral", type, named: erase(type) });

function withClass(name: string, value: Expression, type: Type, known: Type = type): Expression {
  return { kind: "invoke", type, callee: runtime(name), args: [value, classOfType(known)], typeArgs: [type] };
}

function lowerNode(node: TreeNode, narrowed: Type | undefined): TreeNode | undefined {
  if (node.kind === "instanceof" && node.tested.kind === "array") {
    return send(classOfType(node.tested), "isInstance", [node.operand], node.type);
  }
  if (node.kind === "store" && node.type.kind !== "primitive") {
    return helper("setTypedElement", [node.array, node.index, node.value], node.type);
  }
  if (!("type" in node) || node.type.kind !== "array") return undefined;
  switch (node.kind) {
    case "newArray":
    case "arrayLiteral":
      return withClass("typedArray", node, node.type);
    case "arrayClone":
      return helper("cloneTypedArray", [node.array], node.type);
    case "cast":
      return node.reason === "upcast" ? undefined : withClass("castTypedArray", node.operand, node.type);
    case "call": {
      // Code that was not compiled this way gives plain arrays. The call's own type is the best that is known.
      const { owner, returnType } = node.method;
      if (owner.sourceSet.role === "output" || returnType.kind !== "array") return undefined;
      return withClass("typedArray", node, returnType, narrowed ?? node.type);
    }
    default:
      return undefined;
  }
}

export function recordArrayTypes(program: Program): void {
  if (!usesArrayTypes(program)) return;
  const narrowed = new Map<TreeNode, Type>();
  forEachMember((member) =>
    rewriteMember(
      member,
      (node) => lowerNode(node, narrowed.get(node)),
      (node) => void (node.kind === "cast" && node.reason === "erasure" && narrowed.set(node.operand, node.type)),
    ),
  )(program);
}

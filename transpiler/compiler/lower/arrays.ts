/** Checks array indexes and fills new arrays: `a[i]` becomes `elementAt(a, i)`, unless `i` is proved in bounds. */
import type { Type } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { BOOLEAN, erase } from "../resolve/types.ts";
import { assign, helper, list, literal, nullLiteral, property, runtime, send } from "./build.ts";
import { forEachNode } from "./pass.ts";

export function defaultValue(type: Type): Expression {
  return type.kind === "primitive" ? literal(type === BOOLEAN ? false : 0) : nullLiteral();
}

function create({ type, lengths }: NodeOf<"newArray">): Expression {
  const inner = (outer: Type): Type => (outer.kind === "array" ? outer.element : outer);
  const element = lengths.reduce(inner, erase(type));
  const [name, size, typeArg] =
    lengths.length === 1 ? ["newArray", lengths[0], element] : ["newArrays", list(lengths), type];
  return { kind: "invoke", type, callee: runtime(name), args: [size, defaultValue(element)], typeArgs: [typeArg] };
}

function unchecked({ array, index, type }: NodeOf<"index" | "store">): Expression {
  return { kind: "element", type, target: array, index };
}

export const lowerArrays = forEachNode((node) => {
  switch (node.kind) {
    case "newArray":
      return create(node);
    case "arrayLength":
      return { ...property(node.array, "length", node.type), range: node.range } as Expression;
    case "arrayClone":
      return send(node.array, "slice", [], node.type);
    case "index":
      return node.isInBounds ? unchecked(node) : helper("elementAt", [node.array, node.index], node.type);
    case "store":
      return node.isInBounds
        ? assign(unchecked(node), node.value)
        : helper("setElement", [node.array, node.index, node.value], node.type);
    default:
      return undefined;
  }
});

/** Checks array indexes and fills new arrays: `a[i]` becomes `a[checkIndex(i, a.length)]`. */
import type { Type } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { BOOLEAN, erase } from "../resolve/types.ts";
import { copy } from "../resolve/walk.ts";
import { assign, helper, list, literal, nullLiteral, property, runtime, send } from "./build.ts";
import { isInert, isStable } from "./effects.ts";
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

/** An access written in place has type feedback of its own, where one in a helper sees every kind of array. */
function inPlace({ array, index, type, isInBounds }: NodeOf<"index" | "store">): Expression {
  const checked = isInBounds ? index : helper("checkIndex", [index, property(copy(array), "length")]);
  return { kind: "element", type, target: array, index: checked };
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
      return isStable(node.array, node.index)
        ? inPlace(node)
        : helper("elementAt", [node.array, node.index], node.type);
    case "store": {
      // Java evaluates the value before it checks the index.
      const isInPlace = node.isInBounds || (isStable(node.array, node.index) && isInert(node.value));
      return isInPlace
        ? assign(inPlace(node), node.value)
        : helper("setElement", [node.array, node.index, node.value], node.type);
    }
    default:
      return undefined;
  }
});

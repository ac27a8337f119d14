/** Turns for-each into `for…of` over an array, or a loop over an iterator. */
import { implicitCall } from "../resolve/calls.ts";
import { cast } from "../resolve/conversions.ts";
import { newLocal, scopeOf } from "../resolve/scope.ts";
import type { Expression, Statement } from "../resolve/tree.ts";
import { isSubtype } from "../resolve/types.ts";
import { block, declare, read, statementsOf } from "./build.ts";
import { forEachNode } from "./pass.ts";

export const lowerForEach = forEachNode((node, owner) => {
  if (node.kind !== "forEach") return undefined;
  const { symbol, iterable, comments } = node;
  const scope = scopeOf(owner);
  const bodyWith = (element: Expression): Statement => ({
    ...(node.body.kind === "block" && node.body),
    ...block(declare(symbol, cast(scope.program, element, symbol.type, owner.syntax.at)), ...statementsOf(node.body)),
  });
  if (iterable.type.kind === "array") {
    const { element } = iterable.type;
    const isReference = element.kind !== "primitive" && symbol.type.kind !== "primitive";
    if (element === symbol.type || (isReference && isSubtype(symbol.type, element))) return { ...node, kind: "forOf" };
    const each = newLocal(owner, "element$", element);
    return { kind: "forOf", symbol: each, iterable, body: bodyWith(read(each)), comments };
  }
  const start = implicitCall(scope, iterable.type, iterable, "iterator");
  const iterator = newLocal(owner, "iterator$", start.type);
  const ask = (name: string): Expression => implicitCall(scope, start.type, read(iterator), name);
  const init = [declare(iterator, start)];
  return { kind: "for", init, condition: ask("hasNext"), update: [], body: bodyWith(ask("next")), comments };
});

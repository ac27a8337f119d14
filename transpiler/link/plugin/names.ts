/** Where code names a member otherwise than as `x.name`. */
import type * as ES from "estree";
import { isInternal } from "../bundle.ts";
import type { Node } from "../syntax.ts";

function mayBeName(node: Node, text: string, parent: Node, isTranslated: boolean): boolean {
  if (!/^[\w$]+$/.test(text) || parent.type === "SwitchCase") return false;
  if (parent.type === "BinaryExpression") return parent.operator === "in";
  // Java's own strings are text.
  return !isTranslated || isInternal(text) || (parent as ES.MemberExpression).property === node;
}

/** By destructuring, or in a string. */
export function namesIn(node: Node, parent: Node, isTranslated: boolean): string[] {
  if (node.type === "ObjectPattern") {
    return node.properties.flatMap((each) =>
      each.type === "Property" && each.key.type === "Identifier" ? each.key.name : [],
    );
  }
  const text = node.type === "Literal" && node.value;
  return typeof text === "string" && mayBeName(node, text, parent, isTranslated) ? [text] : [];
}

/** `classFor(Type).getMethod("name", …)`. Joda's other reflection goes with the system properties that ask for it. */
export function reflectedBy(node: Node): { type: Node; name: string } | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  const [name] = node.arguments;
  if ((property as ES.Identifier).name !== "getMethod" || object.type !== "CallExpression" || name?.type !== "Literal")
    return undefined;
  return { type: object.arguments[0], name: String(name.value) };
}

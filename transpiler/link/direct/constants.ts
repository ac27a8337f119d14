/** Folds constants: `-DateTimeConstants.DAYS_PER_WEEK` becomes `-7`, and `char("a")` becomes `97`. */
import { applyBinary, applyUnary } from "../../compiler/lower/plain/operators.ts";
import { replace } from "../bundle.ts";
import type { Node } from "../syntax.ts";
import { expansionAt, runtimeCall, type Site } from "./site.ts";

function valueOf(node: Node, site: Site): unknown {
  switch (node.type) {
    case "Literal":
      return "regex" in node ? undefined : (node.value ?? undefined);
    case "MemberExpression": {
      const expansion = expansionAt(node, site);
      return expansion?.kind === "constant" ? expansion.value : undefined;
    }
    case "CallExpression": {
      const [text] = runtimeCall(node, "char", site) ?? [];
      return text?.type === "Literal" ? String(text.value).charCodeAt(0) : undefined;
    }
    case "UnaryExpression":
      return applyUnary(node.operator, valueOf(node.argument, site));
    case "BinaryExpression": {
      // The right first: a long chain leans to the left.
      const right = valueOf(node.right, site);
      return right === undefined ? undefined : applyBinary(node.operator, valueOf(node.left, site), right);
    }
    default:
      return undefined;
  }
}

/** The literal that a constant expression becomes. */
export function constantText(node: Node, site: Site): string | undefined {
  const value = valueOf(node, site);
  if (value === undefined) return undefined;
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}

export function inlineConstant(node: Node, site: Site): Node[] | undefined {
  const isLiteral = node.type === "Literal" || (node.type === "UnaryExpression" && node.argument.type === "Literal");
  const text = isLiteral ? undefined : constantText(node, site);
  if (text === undefined) return undefined;
  replace(site.bundle, node, text);
  return [];
}

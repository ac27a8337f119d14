/** The statements of a dispatcher that serve one number of arguments: `if (arguments.length === 2 && …) …`. */
import type * as ES from "estree";
import type { Bundle, Member } from "./bundle.ts";
import { endOf, type Node, qualifiedName, startOf } from "./syntax.ts";

export interface Case {
  readonly statement: ES.IfStatement;
  readonly arity: number;
}

function arityRequiredBy(test: ES.Expression): number | undefined {
  if (test.type === "LogicalExpression" && test.operator === "&&") return arityRequiredBy(test.left);
  if (test.type !== "BinaryExpression" || test.operator !== "===" || test.right.type !== "Literal") return undefined;
  return qualifiedName(test.left)?.join(".") === "arguments.length" ? Number(test.right.value) : undefined;
}

function casesIn(node: Node): Case[] {
  if (node.type !== "BlockStatement") return [];
  return node.body.flatMap((statement) => {
    if (statement.type !== "IfStatement" || statement.alternate) return [];
    const arity = arityRequiredBy(statement.test);
    return arity === undefined ? casesIn(statement.consequent) : [{ statement, arity }];
  });
}

/** Only a method that ends in the general dispatch has any: that takes over from a case which is cut out. */
export function casesOf({ code, translated }: Bundle, { kind, owner, value }: Member): Case[] {
  if (kind !== "method" || value?.type !== "FunctionExpression" || !translated.has(owner)) return [];
  const last = value.body.body.at(-1);
  return last && code.slice(startOf(last), endOf(last)).includes("arguments") ? casesIn(value.body) : [];
}

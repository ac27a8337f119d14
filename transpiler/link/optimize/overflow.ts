import type { Node } from "../syntax.ts";
import type { Program } from "./program.ts";

/**
 * A sum or difference that wraps is at least 2^63 - 2^53 from zero if one operand is a number. So the usual test for
 * overflow can only hold when that operand or the result is a bigint.
 *
 *     const sum = longAdd(a, b);
 *     if (signsDiffer(a, sum) && !signsDiffer(a, b)) …
 */
export function guardOverflowTests(program: Program): void {
  if (!program.hasHelpers("longAdd", "longSub", "signsDiffer")) return;
  const guard = (declaration: Node, test: Node): void => {
    const [, result, operation, a, b] =
      /^const (\w+) = long(Add|Sub)\((\w+), (\w+)\);$/.exec(program.textOf(declaration)) ?? [];
    const usual = `signsDiffer(${a}, ${result}) && ${operation === "Add" ? "!" : ""}signsDiffer(${a}, ${b})`;
    if (program.textOf(test) === usual)
      program.before(test, `(typeof ${a} !== "number" || typeof ${result} !== "number") && `);
  };
  for (const { node, parent } of program.all("IfStatement")) {
    if (node.test.type !== "LogicalExpression" || parent.type !== "BlockStatement") continue;
    const previous = parent.body[parent.body.indexOf(node) - 1];
    if (previous?.type === "VariableDeclaration") guard(previous, node.test);
  }
}

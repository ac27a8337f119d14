/** Drops the check from a cast that an `instanceof` on the same unchanging variable has just made. */
import type { LocalSymbol, Type } from "../resolve/symbols.ts";
import type { Expression, Statement, TreeNode } from "../resolve/tree.ts";
import { isSubtype } from "../resolve/types.ts";
import { rewrite } from "../resolve/walk.ts";
import { assertType, statementsOf } from "./build.ts";
import { forEachNode } from "./pass.ts";

type Fact = readonly [LocalSymbol, Type];

/** What is known of variables when `condition` has come out as `outcome`. */
function factsWhen(condition: Expression, outcome: boolean): Fact[] {
  if (condition.kind === "instanceof") {
    const { operand, tested } = condition;
    return outcome && operand.kind === "local" && !operand.symbol.isReassigned ? [[operand.symbol, tested]] : [];
  }
  if (condition.kind === "unary") return factsWhen(condition.operand, !outcome);
  if (condition.kind !== "binary") return [];
  const { operator, left, right } = condition;
  if (operator === "==" && right.constant === false) return factsWhen(left, !outcome);
  return operator === (outcome ? "&&" : "||") ? [...factsWhen(left, outcome), ...factsWhen(right, outcome)] : [];
}

function knowing<T extends TreeNode>(facts: readonly Fact[], root: T): T {
  if (facts.length === 0) return root;
  return rewrite(root, (node) => {
    if (node.kind !== "cast" || node.reason !== "written" || node.operand.kind !== "local") return undefined;
    const { symbol } = node.operand;
    const isProved = facts.some(([variable, type]) => variable === symbol && isSubtype(type, node.type));
    return isProved ? assertType(node.operand, node.type) : undefined;
  });
}

function leaves(body: Statement): boolean {
  const last = statementsOf(body).at(-1)?.kind;
  return last === "return" || last === "throw";
}

export const dropProvedCasts = forEachNode((node) => {
  if (node.kind === "if") {
    node.whenTrue = knowing(factsWhen(node.condition, true), node.whenTrue);
    node.whenFalse &&= knowing(factsWhen(node.condition, false), node.whenFalse);
  } else if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
    node.right = knowing(factsWhen(node.left, node.operator === "&&"), node.right);
  } else if (node.kind === "block") {
    const facts: Fact[] = [];
    node.statements = node.statements.map((statement) => {
      const result = knowing(facts, statement);
      if (result.kind === "if" && leaves(result.whenTrue)) facts.push(...factsWhen(result.condition, false));
      return result;
    });
  }
});

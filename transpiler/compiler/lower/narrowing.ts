/**
 * After `x === 1` TypeScript takes `x` for the type `1`, even across calls that change it, and refuses `x === 2`.
 * Where that may happen, the second literal is widened: `x === (2 as int)`.
 */
import type { FieldSymbol, LocalSymbol } from "../resolve/symbols.ts";
import type { Expression, NodeOf, Statement, TreeNode } from "../resolve/tree.ts";
import { BOOLEAN, LONG } from "../resolve/types.ts";
import { childrenOf } from "../resolve/walk.ts";
import { assertType, statementsOf } from "./build.ts";
import { isNumber } from "./numbers.ts";
import { forEachMember } from "./pass.ts";

type Variable = LocalSymbol | FieldSymbol;

const variableOf = (node: Expression): Variable[] =>
  node.kind === "local"
    ? [node.symbol]
    : node.kind === "field"
      ? [node.field]
      : node.kind === "convert"
        ? variableOf(node.operand)
        : [];
const isValue = (node: Expression): boolean => node.kind === "literal" && node.value !== null;
const isBigint = (node: Expression): boolean => node.kind === "literal" && node.type === LONG && !isNumber(node);
const hasLiteralType = (node: Expression): boolean =>
  node.kind === "conditional" ? hasLiteralType(node.whenTrue) && hasLiteralType(node.whenFalse) : isValue(node);
const widened = (node: Expression): Expression => ({ ...assertType(node, node.type), range: node.range });

function endsInJump(statement: Statement | undefined): boolean {
  return !!statement && ["return", "throw", "break", "continue"].includes(statementsOf(statement).at(-1)?.kind ?? "");
}

/** The variables that may have a literal's type once the condition has had this outcome. */
function pinnedBy(condition: Expression, outcome: boolean): Variable[] {
  if (condition.kind === "unary") return pinnedBy(condition.operand, !outcome);
  if (condition.kind !== "binary") return [];
  const { operator, left, right } = condition;
  if (operator === "&&" || operator === "||") return [...pinnedBy(left, outcome), ...pinnedBy(right, outcome)];
  const isPinned = operator === (outcome ? "==" : "!=") && (isValue(left) || isValue(right));
  return isPinned ? [...variableOf(left), ...variableOf(right)] : [];
}

/** Those that a statement may leave so for the statements after it. */
function pinnedAfter(node: TreeNode): Variable[] {
  switch (node.kind) {
    case "if":
      if (endsInJump(node.whenTrue)) return pinnedBy(node.condition, false);
      return endsInJump(node.whenFalse) ? pinnedBy(node.condition, true) : [];
    case "while":
    case "do":
    case "for":
      return node.condition ? pinnedBy(node.condition, false) : [];
    case "declare":
      return node.value && isBigint(node.value) ? [node.symbol] : [];
    case "assign":
      return isBigint(node.value) ? variableOf(node.target) : [];
    case "group":
    case "expression":
      return childrenOf(node).flatMap(pinnedAfter);
    default:
      return [];
  }
}

function widenOperands(node: NodeOf<"binary">, pinned: readonly Variable[]): void {
  const { operator, left, right } = node;
  if (left.type === BOOLEAN) {
    const areVariables = variableOf(left).length > 0 && variableOf(right).length > 0;
    if (areVariables && ["==", "!=", "^"].includes(operator)) node.left = widened(left);
  } else if (operator === "==" || operator === "!=") {
    const isNarrow = (side: Expression): boolean =>
      hasLiteralType(side) || variableOf(side).some((variable) => pinned.includes(variable));
    if (isBigint(right) || (isNarrow(left) && isNarrow(right))) node.right = widened(right);
    else if (isBigint(left)) node.left = widened(left);
  }
}

function visit(node: TreeNode, outer: readonly Variable[]): void {
  let pinned = outer;
  const visitWith = (child: TreeNode | undefined, more: Variable[]): void => child && visit(child, [...outer, ...more]);
  if (node.kind === "if" || node.kind === "conditional") {
    visitWith(node.whenTrue, pinnedBy(node.condition, true));
    visitWith(node.whenFalse, pinnedBy(node.condition, false));
    return visit(node.condition, outer);
  }
  if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
    visitWith(node.right, pinnedBy(node.left, node.operator === "&&"));
    return visit(node.left, outer);
  }
  if (node.kind === "switch") {
    const variables = variableOf(node.selector);
    if (hasLiteralType(node.selector) || variables.some((each) => outer.includes(each)))
      node.selector = widened(node.selector);
    pinned = [...outer, ...variables];
  }
  for (const child of childrenOf(node)) {
    const isBody = (node.kind === "while" || node.kind === "for") && child === node.body;
    const [inside, after] = [isBody && node.condition ? pinnedBy(node.condition, true) : [], pinnedAfter(child)];
    visit(child, inside.length > 0 ? [...pinned, ...inside] : pinned);
    if (after.length > 0) pinned = [...new Set([...pinned, ...after])];
  }
  if (node.kind === "binary") widenOperands(node, outer);
}

export const widenComparisons = forEachMember((member) => {
  if ("body" in member && member.body) visit(member.body, []);
});

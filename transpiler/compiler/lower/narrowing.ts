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

/** A length counts as its array or string. */
function variableOf(node: Expression): Variable[] {
  if (node.kind === "local") return [node.symbol];
  if (node.kind === "field") return [node.field];
  if (node.kind === "literal") return node.spelling?.kind === "local" ? [node.spelling.symbol] : [];
  if (node.kind === "arrayLength") return variableOf(node.array);
  if (node.kind === "call") return node.method.name === "length" && node.receiver ? variableOf(node.receiver) : [];
  return node.kind === "convert" ? variableOf(node.operand) : [];
}

const isValue = (node: Expression): boolean => node.kind === "literal" && node.value !== null && !node.spelling;
const isBigint = (node: Expression): boolean => isValue(node) && node.type === LONG && !isNumber(node);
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

const isNarrow = (node: Expression, pinned: ReadonlySet<Variable>): boolean =>
  hasLiteralType(node) || variableOf(node).some((variable) => pinned.has(variable));

function widenOperands(node: NodeOf<"binary">, pinned: ReadonlySet<Variable>): void {
  const { operator, left, right } = node;
  if (left.type === BOOLEAN) {
    const areVariables = variableOf(left).length > 0 && variableOf(right).length > 0;
    if (areVariables && ["==", "!=", "^"].includes(operator)) node.left = widened(left);
  } else if (operator === "==" || operator === "!=") {
    if (isBigint(right) || (isNarrow(left, pinned) && isNarrow(right, pinned))) node.right = widened(right);
    else if (isBigint(left)) node.left = widened(left);
  }
}

/** Adds the variables, and gives those that were not there yet. */
function pin(pinned: Set<Variable>, variables: readonly Variable[]): Variable[] {
  return variables.filter((variable) => !pinned.has(variable) && pinned.add(variable));
}

/** The variables that `node` pins for its `child` alone. */
function pinnedFor(node: TreeNode, child: TreeNode): Variable[] {
  switch (node.kind) {
    case "if":
    case "conditional":
      return child === node.condition ? [] : pinnedBy(node.condition, child === node.whenTrue);
    case "while":
    case "for":
      return child === node.body && node.condition ? pinnedBy(node.condition, true) : [];
    case "binary": {
      const isLogical = node.operator === "&&" || node.operator === "||";
      return isLogical && child === node.right ? pinnedBy(node.left, node.operator === "&&") : [];
    }
    case "switch":
      return child === node.selector ? [] : variableOf(node.selector);
    default:
      return [];
  }
}

function visit(node: TreeNode, pinned: Set<Variable>): void {
  const untilTheEnd: Variable[] = [];
  for (const child of childrenOf(node)) {
    const forChild = pin(pinned, pinnedFor(node, child));
    visit(child, pinned);
    for (const variable of forChild) pinned.delete(variable);
    untilTheEnd.push(...pin(pinned, pinnedAfter(child)));
  }
  for (const variable of untilTheEnd) pinned.delete(variable);
  if (node.kind === "binary") widenOperands(node, pinned);
  if (node.kind === "switch" && isNarrow(node.selector, pinned)) node.selector = widened(node.selector);
}

export const widenComparisons = forEachMember((member) => {
  if ("body" in member && member.body) visit(member.body, new Set());
});

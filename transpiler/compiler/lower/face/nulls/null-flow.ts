/** Follows a method's code with one parameter null, to see whether the code provides for that. */
import type { FieldSymbol, LocalSymbol, MethodSymbol } from "../../../resolve/symbols.ts";
import type { Block, Expression, TreeNode } from "../../../resolve/tree.ts";
import { childrenOf } from "../../../resolve/walk.ts";

/** `ignores`: the code neither tests the parameter nor trips over it. */
export type Verdict = "accepts" | "rejects" | "ignores";

const unwrap = (node: Expression): Expression => (node.kind === "cast" ? unwrap(node.operand) : node);
export const isNullLiteral = (node: Expression): boolean =>
  (node = unwrap(node)).kind === "literal" && node.value === null;

export function followNull(
  body: Block,
  parameter: LocalSymbol,
  verdictOf: (callee: MethodSymbol, index: number) => Verdict,
  holdsNull: (field: FieldSymbol) => boolean,
): Verdict {
  let isTested = false;
  let fails = false;
  const isParameter = (node?: Expression): boolean =>
    !!node && (node = unwrap(node)).kind === "local" && node.symbol === parameter;

  /** Visits what is evaluated, and gives the condition's value where the null decides it. */
  function decide(node: Expression): boolean | undefined {
    if (node.kind === "instanceof" && isParameter(node.operand)) return false;
    if (node.kind === "unary" && node.operator === "!") return negate(decide(node.operand));
    if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
      const decisive = node.operator === "||";
      const left = decide(node.left);
      if (left === decisive) return left;
      const right = decide(node.right);
      return right === decisive || left !== undefined ? right : undefined;
    }
    if (node.kind === "binary" && (node.operator === "==" || node.operator === "!=")) {
      const sides = [node.left, node.right];
      if (sides.some(isParameter) && sides.some(isNullLiteral)) {
        isTested = true;
        return node.operator === "==";
      }
    }
    visit(node, false);
    return undefined;
  }

  function pass(callee: MethodSymbol, args: readonly Expression[]): void {
    for (const [index, argument] of args.entries()) {
      const verdict = isParameter(argument) ? verdictOf(callee, index) : "ignores";
      // After a test for null, the receiver of an abstract call may have been chosen to suit it.
      fails ||= verdict === "rejects" && !(isTested && callee.isAbstract);
      isTested ||= verdict === "accepts";
    }
  }

  /** Whether execution may go on with the parameter still null. `isChosen`: the null itself led to this branch. */
  function visit(node: TreeNode, isChosen: boolean): boolean {
    if (node.kind === "if" || node.kind === "conditional") {
      const value = decide(node.condition);
      const branches = value === undefined ? [node.whenTrue, node.whenFalse] : [value ? node.whenTrue : node.whenFalse];
      return branches.map((branch) => !branch || visit(branch, value !== undefined)).includes(true);
    }
    if (node.kind === "binary" && /&&|\|\|/.test(node.operator)) {
      decide(node);
      return true;
    }
    if (node.kind === "call" || node.kind === "new" || node.kind === "constructorCall") pass(node.method, node.args);
    if (node.kind === "call" || node.kind === "field") fails ||= isParameter(node.receiver);
    if ("array" in node) fails ||= isParameter(node.array);
    if (node.kind === "unbox") fails ||= isParameter(node.operand);
    if (node.kind === "forEach") fails ||= isParameter(node.iterable);
    if (node.kind === "assign" && node.target.kind === "field")
      isTested ||= isParameter(node.value) && holdsNull(node.target.field);
    if (node.kind === "throw") fails ||= isChosen;
    if (/^(switch|try|while|do|for|forEach)$/.test(node.kind)) {
      for (const child of childrenOf(node)) visit(child, false);
      return true;
    }
    const goesOn = childrenOf(node).every((child) => visit(child, isChosen));
    return (
      goesOn && node.kind !== "return" && node.kind !== "throw" && !(node.kind === "assign" && isParameter(node.target))
    );
  }

  visit(body, false);
  return fails ? "rejects" : isTested ? "accepts" : "ignores";
}

function negate(value: boolean | undefined): boolean | undefined {
  return value === undefined ? undefined : !value;
}

/** `instanceof`, and the variables of its patterns, which are in scope wherever the test is known to have held. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { unchecked } from "./conversions.ts";
import { resolveExpression } from "./expressions.ts";
import { type Scope, innerScope, newLocal } from "./scope.ts";
import type { LocalSymbol } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { resolveType } from "./type-names.ts";
import { BOOLEAN, describe } from "./types.ts";

type Test = Syntax.Expression & { kind: "instanceof" };

/** No statement declares these: lowering does, at the top of their function. */
export const patternVariables: WeakSet<LocalSymbol> = new WeakSet();

/** From the latest time that the test was resolved, since a lambda's body may be tried several times. */
const variableOf = new WeakMap<Test, LocalSymbol | Refusal>();

/** `value instanceof T t` becomes `(t = value) instanceof T`. Nothing can read `t` when that is false. */
export function resolveInstanceof(scope: Scope, syntax: Test): Expression {
  const { at, variable } = syntax;
  try {
    const value = unchecked(resolveExpression(scope, syntax.operand));
    const tested = resolveType(scope, syntax.type);
    if (value.type.kind === "primitive" || (tested.kind !== "class" && tested.kind !== "array")) {
      throw new Refusal(at, `instanceof cannot test ${describe(value.type)} for ${describe(tested)}`);
    }
    if (variable === undefined) return { kind: "instanceof", type: BOOLEAN, operand: value, tested, at };
    const symbol = { ...newLocal(scope.owner, `${variable}$`, tested), isReassigned: true };
    patternVariables.add(symbol);
    variableOf.set(syntax, symbol);
    const stored: Expression = { kind: "assign", type: tested, target: { kind: "local", type: tested, symbol }, value };
    const { object } = scope.program;
    const operand: Expression = { kind: "assertType", type: object, operand: stored, asserted: object };
    return { kind: "instanceof", type: BOOLEAN, operand, tested, at };
  } catch (error) {
    if (error instanceof Refusal) variableOf.set(syntax, error);
    throw error;
  }
}

/** The patterns that have matched when `condition` has come out as `outcome`. */
function matchedWhen(condition: Syntax.Expression | undefined, outcome: boolean): Test[] {
  if (condition?.kind === "instanceof") return outcome && condition.variable !== undefined ? [condition] : [];
  if (condition?.kind === "unary" && condition.operator === "!") return matchedWhen(condition.operand, !outcome);
  if (condition?.kind !== "binary" || condition.operator !== (outcome ? "&&" : "||")) return [];
  return [...matchedWhen(condition.left, outcome), ...matchedWhen(condition.right, outcome)];
}

export const hasPatterns = (condition: Syntax.Expression | undefined, outcome: boolean): boolean =>
  matchedWhen(condition, outcome).length > 0;

/** Adds the variables of a condition that has been resolved to `scope` itself. */
export function introduce(scope: Scope, condition: Syntax.Expression | undefined, outcome: boolean): Scope {
  for (const test of matchedWhen(condition, outcome)) {
    const variable = variableOf.get(test);
    if (variable) scope.locals.set(test.variable!, variable);
  }
  return scope;
}

/** The scope of code that runs only after the condition has had this outcome. */
export function knowing(scope: Scope, condition: Syntax.Expression | undefined, outcome: boolean): Scope {
  return hasPatterns(condition, outcome) ? introduce(innerScope(scope), condition, outcome) : scope;
}

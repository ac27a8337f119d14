/** Declares local variables, with the type that is written or, for `var`, that of their value. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { type Scope, declareLocal } from "./scope.ts";
import type { LocalSymbol, Type } from "./symbols.ts";
import type { Declare, Expression } from "./tree.ts";
import { resolveType } from "./type-names.ts";
import { VOID, readable } from "./types.ts";
import { canBeConstant } from "./variables.ts";

const isVar = (ref: Syntax.TypeRef): boolean => ref.kind === "named" && ref.names.join() === "var";

/** If the type is refused, the variable stands for that refusal. */
function declareWith(scope: Scope, name: string, typeOf: () => Type): LocalSymbol {
  try {
    return declareLocal(scope, name, typeOf());
  } catch (error) {
    if (error instanceof Refusal) scope.locals.set(name, error);
    throw error;
  }
}

export function declareLoopVariable(scope: Scope, { name, type }: Syntax.Parameter, element: Type): LocalSymbol {
  return declareWith(scope, name, () => (isVar(type) ? readable(element) : resolveType(scope, type)));
}

export function declare(scope: Scope, { name, type, initializer, at }: Syntax.Declarator, isFinal: boolean): Declare {
  // The compiler's own variables end in `$`, and get distinct names later.
  for (let level: Scope | undefined = scope; level && !level.isClassScope; level = level.parent) {
    if (level.locals.has(name) && !name.endsWith("$")) throw new Refusal(at, `variable ${name} is already declared`);
  }
  let value: Expression | undefined;
  const symbol = declareWith(scope, name, () => {
    if (!isVar(type)) return resolveType(scope, type);
    value = initializer && resolveExpression(scope, initializer);
    if (value && value.type.kind !== "null" && value.type !== VOID) return readable(value.type);
    throw new Refusal(at, `the type of ${name} cannot be inferred: var needs a value that has one`);
  });
  value ??= initializer && scope.program.attempt(scope.owner, () => resolveAs(scope, initializer, symbol.type));
  if (isFinal && canBeConstant(symbol.type)) symbol.constant = value?.constant;
  return { kind: "declare", symbol, value };
}

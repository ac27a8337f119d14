/** Resolves expressions. */
import { type Position, Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { finish } from "./arguments.ts";
import { conditional } from "./branches.ts";
import { beginCall, resolveSuper } from "./calls.ts";
import { cast, coerce, unchecked } from "./conversions.ts";
import { beginCreation } from "./creation.ts";
import { functionsIn } from "./function-fit.ts";
import { resolveFunction } from "./lambdas.ts";
import { binary, unary } from "./operators.ts";
import { knowing, resolveInstanceof } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { resolveSwitchExpression } from "./switches.ts";
import type { Type } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import { resolveClassType, resolveType } from "./type-names.ts";
import { BOOLEAN, INT, NULL, PRIMITIVES, classType, describe, erase } from "./types.ts";
import { instanceOf, resolveVariable } from "./variables.ts";

/** Resolves an expression whose value is assigned to a `type`. */
export function resolveAs(scope: Scope, syntax: Syntax.Expression, type: Type): Expression {
  return coerce(scope.program, resolveExpression(scope, syntax, type), type, syntax.at);
}

/** `expected` guides inference and gives lambdas their type; it converts nothing. */
export function resolveExpression(scope: Scope, syntax: Syntax.Expression, expected?: Type): Expression {
  const { program } = scope;
  const { at } = syntax;
  switch (syntax.kind) {
    case "literal": {
      const { value } = syntax;
      const type = syntax.type === "null" ? NULL : syntax.type === "string" ? program.string : PRIMITIVES[syntax.type];
      return { kind: "literal", type, value, constant: value ?? undefined };
    }
    case "name":
    case "select":
      return resolveVariable(scope, syntax);
    case "this":
      return instanceOf(scope, syntax.qualifier ? resolveClassType(scope, syntax.qualifier).symbol : scope.owner, at);
    case "super":
      return resolveSuper(scope, syntax.qualifier, at);
    case "call":
      return finish(beginCall(scope, syntax), expected);
    case "new":
      return finish(beginCreation(scope, syntax), expected);
    case "newArray": {
      const type = resolveType(scope, syntax.type);
      if (syntax.initializer) return resolveExpression(scope, syntax.initializer, type);
      return { kind: "newArray", type, lengths: syntax.lengths.map((length) => resolveAs(scope, length, INT)) };
    }
    case "arrayInitializer": {
      if (expected?.kind !== "array") throw new Refusal(at, "an array initialiser needs an array type");
      const elements = syntax.elements.map((element) => resolveAs(scope, element, expected.element));
      return { kind: "arrayLiteral", type: expected, elements };
    }
    case "index": {
      const array = resolveExpression(scope, syntax.array);
      if (array.type.kind !== "array") throw new Refusal(at, `expected an array, found ${describe(array.type)}`);
      return { kind: "index", type: array.type.element, array, index: resolveAs(scope, syntax.index, INT) };
    }
    case "unary":
      return unary(syntax.operator, resolveExpression(scope, syntax.operand), at);
    case "binary": {
      const { operator } = syntax;
      const left = resolveExpression(scope, syntax.left);
      const after = operator === "&&" || operator === "||" ? knowing(scope, syntax.left, operator === "&&") : scope;
      return binary(program, operator, left, resolveExpression(after, syntax.right), at);
    }
    case "step": {
      const one: Expression = { kind: "literal", type: INT, value: 1, constant: 1 };
      const operator = syntax.operator === "++" ? "+" : "-";
      return assignTo(scope, syntax.operand, (target) => compound(scope, operator, target, one, !syntax.prefix, at));
    }
    case "assign":
      return assignTo(scope, syntax.target, (target) =>
        syntax.operator
          ? compound(scope, syntax.operator, target, resolveExpression(scope, syntax.value), false, at)
          : { kind: "assign", type: target.type, target, value: resolveAs(scope, syntax.value, target.type) },
      );
    case "conditional": {
      const condition = resolveAs(scope, syntax.condition, BOOLEAN);
      const whenTrue = resolveExpression(knowing(scope, syntax.condition, true), syntax.whenTrue, expected);
      const whenFalse = resolveExpression(knowing(scope, syntax.condition, false), syntax.whenFalse, expected);
      return conditional(program, condition, [whenTrue, whenFalse], at, expected);
    }
    case "switchExpression":
      return resolveSwitchExpression(scope, syntax, expected);
    case "cast": {
      const type = resolveType(scope, syntax.type);
      const isTargetTyped = functionsIn(syntax.operand).length > 0;
      return cast(program, resolveExpression(scope, syntax.operand, isTargetTyped ? type : undefined), type, at);
    }
    case "instanceof":
      return resolveInstanceof(scope, syntax);
    case "classLiteral": {
      const named = erase(resolveType(scope, syntax.type));
      const { symbol } = program.require("java.lang.Class", at);
      return {
        kind: "classLiteral",
        type: classType(
          symbol,
          symbol.typeParameters.map(() => program.boxed(named)),
        ),
        named,
      };
    }
    case "lambda":
    case "methodReference":
      if (!expected) throw new Refusal(at, "the type of this lambda cannot be inferred here: cast it to its interface");
      return resolveFunction(scope, syntax, expected);
  }
}

function assignTo(scope: Scope, syntax: Syntax.Expression, build: (target: Expression) => Expression): Expression {
  const resolved = unchecked(resolveExpression(scope, syntax));
  // `value().staticField = x` evaluates `value()` first.
  const [ignored, target] = resolved.kind === "sequence" ? resolved.expressions : [undefined, resolved];
  if (target.kind !== "local" && target.kind !== "field" && target.kind !== "index") {
    throw new Refusal(syntax.at, "only a variable can be assigned");
  }
  if (target.constant !== undefined) throw new Refusal(syntax.at, "a constant cannot be assigned");
  if (target.kind === "field" && target.field.isFinal) {
    const { syntax: declared, owner, name } = target.field;
    const isBlank = declared?.kind === "field" && !declared.initializer && owner === scope.owner;
    if (!isBlank) throw new Refusal(syntax.at, `final field ${name} cannot be assigned`);
  }
  if (target.kind === "local") {
    if (target.symbol.owner !== scope.owner)
      throw new Refusal(syntax.at, `captured variable ${target.symbol.name} cannot be assigned`);
    target.symbol.isReassigned = true;
  }
  const assignment = build(target);
  return ignored ? { kind: "sequence", type: assignment.type, expressions: [ignored, assignment] } : assignment;
}

function compound(
  { program }: Scope,
  operator: Syntax.ArithmeticOperator,
  target: Expression,
  value: Expression,
  yieldsOld: boolean,
  at: Position,
): Expression {
  // Lowering builds the operation; this only reports operands that do not fit.
  binary(program, operator, target, value, at);
  return { kind: "compound", type: target.type, operator, target, value, yieldsOld, at };
}

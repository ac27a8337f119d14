/** Short ways to make tree nodes. */
import type { ClassSymbol, Constant, FieldSymbol, LocalSymbol, MethodSymbol, Type } from "../resolve/symbols.ts";
import type { Block, Declare, Expression, Statement, SupportMember, TargetType } from "../resolve/tree.ts";
import { BOOLEAN, INT, NULL, VOID, ownType } from "../resolve/types.ts";

/** The type of a target node whose Java type no later pass asks for. */
const UNTYPED: Type = VOID;

export const targetType = (text: string, uses?: string): TargetType => ({ kind: "target", text, uses });
export const UNKNOWN: TargetType = targetType("unknown");

export const literal = (value: Constant | null, type: Type = UNTYPED): Expression => ({ kind: "literal", type, value });
export const int = (value: number): Expression => ({ kind: "literal", type: INT, value, constant: value });
export const nullLiteral = (): Expression => literal(null, NULL);
export const read = (symbol: LocalSymbol): Expression => ({ kind: "local", type: symbol.type, symbol });
export const self = (symbol: ClassSymbol): Expression => ({ kind: "this", type: ownType(symbol) });
export const global = (name: string): Expression => ({ kind: "global", type: UNTYPED, name });
export const runtime = (name: string): Expression => ({ kind: "runtime", type: UNTYPED, name });
export const classValue = (symbol: ClassSymbol): Expression => ({ kind: "classValue", type: UNTYPED, symbol });
export const list = (elements: Expression[]): Expression => ({ kind: "arrayLiteral", type: UNTYPED, elements });

export function record(entries: [string, Expression][]): Expression {
  return {
    kind: "record",
    type: UNTYPED,
    keys: entries.map(([key]) => key),
    values: entries.map(([, value]) => value),
  };
}

export function fieldOf(receiver: Expression | undefined, field: FieldSymbol): Expression {
  return { kind: "field", type: field.type, receiver, field };
}

export function callOf(receiver: Expression | undefined, method: MethodSymbol, args: Expression[]): Expression {
  return { kind: "call", type: method.returnType, receiver, method, args };
}

export function property(target: Expression, name: string, type: Type = UNTYPED): Expression {
  return { kind: "property", type, target, name };
}

export function invoke(callee: Expression, args: Expression[], type: Type = UNTYPED): Expression {
  return { kind: "invoke", type, callee, args };
}

export function send(target: Expression, name: string, args: Expression[], type: Type = UNTYPED): Expression {
  return invoke(property(target, name), args, type);
}

export const helper = (name: string, args: Expression[], type?: Type): Expression => invoke(runtime(name), args, type);

export function infix(left: Expression, operator: string, right: Expression, type: Type = UNTYPED): Expression {
  return { kind: "infix", type, operator, left, right };
}

export function prefix(operator: string, operand: Expression, type: Type = UNTYPED): Expression {
  return { kind: "prefix", type, operator, operand };
}

export const not = (operand: Expression): Expression => prefix("!", operand, BOOLEAN);
export const spread = (operand: Expression): Expression => prefix("...", operand);
export const isInstance = (value: Expression, symbol: ClassSymbol): Expression =>
  infix(value, "instanceof", classValue(symbol), BOOLEAN);
export const allOf = (tests: Expression[]): Expression => tests.reduce((a, b) => infix(a, "&&", b, BOOLEAN));
export const anyOf = (tests: Expression[]): Expression => tests.reduce((a, b) => infix(a, "||", b, BOOLEAN));

export function assertType(operand: Expression, asserted: Type | TargetType): Expression {
  return { kind: "assertType", type: asserted.kind === "target" ? operand.type : asserted, operand, asserted };
}

export function assign(target: Expression, value: Expression): Expression {
  return { kind: "assign", type: target.type, target, value };
}

export function sequence(expressions: Expression[]): Expression {
  const last = expressions.at(-1)!;
  return expressions.length === 1 ? last : { kind: "sequence", type: last.type, expressions };
}

export const block = (...statements: Statement[]): Block => ({ kind: "block", statements });
export const run = (expression: Expression): Statement => ({ kind: "expression", expression });
export const give = (value: Expression): Statement => ({ kind: "return", value });
export const declare = (symbol: LocalSymbol, value?: Expression): Declare => ({ kind: "declare", symbol, value });

export function when(condition: Expression, whenTrue: Statement, whenFalse?: Statement): Statement {
  return { kind: "if", condition, whenTrue, whenFalse };
}

/** The statements of a body that may or may not be a block. */
export const statementsOf = (body: Statement): Statement[] => (body.kind === "block" ? body.statements : [body]);

export function support(form: SupportMember["form"], name: string, rest: Partial<SupportMember>): SupportMember {
  return { kind: "support", form, name, isStatic: false, ...rest };
}

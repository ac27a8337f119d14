/** Resolves switches. One that is an expression becomes a function that is called at once, and `yield` its `return`. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { branching } from "./branches.ts";
import { checkLabels } from "./checks.ts";
import { completesNormally } from "./completion.ts";
import { toPrimitive } from "./conversions.ts";
import { completeCreation, constructorInvocation } from "./creation.ts";
import { resolveAs, resolveExpression } from "./expressions.ts";
import { findField } from "./members.ts";
import { type Scope, type YieldTarget, innerScope } from "./scope.ts";
import { resolveStatement } from "./statements.ts";
import type { Type } from "./symbols.ts";
import type { Expression, NodeOf, Statement, SwitchCase } from "./tree.ts";
import { INT, describe, erase, isString, isSubtype, primitiveOf } from "./types.ts";

function resolveCaseBody(scope: Scope, written: readonly Syntax.Statement[]): Statement[] {
  const statements = written.map((statement) => resolveStatement(scope, statement));
  const last = written.at(-1);
  const isNeedless = last?.kind === "break" && last.isImplicit && !completesNormally(statements[0]);
  return isNeedless ? statements.slice(0, -1) : statements;
}

export function resolveSwitch(scope: Scope, syntax: Syntax.Switch): NodeOf<"switch"> {
  const value = resolveExpression(scope, syntax.selector);
  const [erased, primitive] = [erase(value.type), primitiveOf(value.type)];
  const enumeration =
    erased.kind === "class" && isSubtype(erased, scope.program.require("java.lang.Enum")) ? erased.symbol : undefined;
  if (!enumeration && !isString(erased) && !(primitive && isSubtype(primitive, INT))) {
    throw new Refusal(syntax.selector.at, `cannot switch on ${describe(value.type)}`);
  }
  const resolveLabel = (label: Syntax.Expression): Expression => {
    if (enumeration) {
      const field = label.kind === "name" ? findField(enumeration, label.name) : undefined;
      if (!field) throw new Refusal(label.at, `expected a constant of ${enumeration.name}`);
      return { kind: "field", type: field.type, field };
    }
    const resolved = resolveAs(scope, label, primitive ?? erased);
    if (resolved.constant === undefined) throw new Refusal(label.at, "a case label must be a constant");
    return resolved;
  };
  const cases = syntax.cases.map(({ label, statements, comments }): SwitchCase => ({
    kind: "case",
    comments,
    label: label && scope.program.attempt(scope.owner, () => resolveLabel(label)),
    statements: resolveCaseBody(scope, statements),
  }));
  // A refused label is missing, as `default`'s is.
  if (cases.every(({ label }, i) => label || !syntax.cases[i].label))
    checkLabels(
      cases.map(({ label }) => label),
      syntax.cases.map(({ at }) => at),
    );
  return { kind: "switch", selector: primitive ? toPrimitive(value, primitive) : value, cases };
}

/** What the JVM does when an enum has a constant that it lacked when the switch was compiled. */
function unmatched(scope: Scope, { at }: Syntax.Switch): SwitchCase {
  const type = scope.program.require("java.lang.IncompatibleClassChangeError", at);
  const value = completeCreation(constructorInvocation(scope, type, at, false), []);
  return { kind: "case", statements: [{ kind: "throw", value }] };
}

export function resolveSwitchExpression(outer: Scope, syntax: Syntax.Switch, expected?: Type): Expression {
  const { program } = outer;
  const yields: YieldTarget = { expected, found: [] };
  const faults = program.diagnostics.length;
  const statement = resolveSwitch(innerScope(outer, { returns: undefined, jumps: undefined, yields }), syntax);
  if (yields.found.length === 0) {
    const earlier = program.diagnostics[faults];
    throw earlier ? new Refusal(earlier, earlier.message) : new Refusal(syntax.at, "this switch gives no value");
  }
  if (syntax.cases.every(({ label }) => label)) statement.cases.push(unmatched(outer, syntax));
  const build = (type: Type, results: Expression[]): Expression => {
    yields.found.forEach((exit, i) => (exit.value = results[i]));
    const body: Statement = { kind: "block", statements: [statement] };
    return { kind: "invoke", type, callee: { kind: "arrow", type, parameters: [], body }, args: [] };
  };
  const results = yields.found.map(({ value }) => value!);
  return branching(program, { results, isStandalone: false, at: syntax.at, expected, build });
}

export function resolveYield(scope: Scope, { value, at }: Syntax.Statement & { kind: "yield" }): Statement {
  if (!scope.yields) throw new Refusal(at, "yield is not inside a switch expression");
  const exit: NodeOf<"return"> = { kind: "return", value: resolveExpression(scope, value, scope.yields.expected) };
  scope.yields.found.push(exit);
  return exit;
}

/** `return switch …` needs no function of its own. */
export function returning(value: Expression): Statement {
  const isSwitch = value.kind === "invoke" && value.callee.kind === "arrow";
  return isSwitch ? (value.callee as NodeOf<"arrow">).body.statements[0] : { kind: "return", value };
}

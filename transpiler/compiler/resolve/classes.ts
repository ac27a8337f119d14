/** Resolves the code inside classes. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import { resolveArguments } from "./arguments.ts";
import { checkMembers } from "./checks.ts";
import { completesNormally } from "./completion.ts";
import { anonymous, completeCreation, constructorInvocation, resolveConstructorCall } from "./creation.ts";
import { enterClass, enterMembers } from "./enter.ts";
import { resolveAs } from "./expressions.ts";
import { type Scope, innerScope, scopeOf } from "./scope.ts";
import { resolveBlock } from "./statements.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.ts";
import type { Block, ClassBody, Expression, Member } from "./tree.ts";
import { resolveHeader } from "./type-names.ts";
import { VOID, classType } from "./types.ts";
import { constantOf } from "./variables.ts";

const withMemberClasses = (symbol: ClassSymbol): ClassSymbol[] => [
  symbol,
  ...[...symbol.memberClasses.values()].flatMap(withMemberClasses),
];

/** Enters a local class, or an anonymous one with the given supertypes. */
export function enterLocalClass(
  scope: Scope,
  syntax: Syntax.ClassDeclaration,
  supertypes?: Pick<ClassSymbol, "superclass" | "interfaces">,
): ClassSymbol {
  const { unit, sourceSet } = scope.owner;
  const symbol = enterClass(scope.program, syntax, {
    unit,
    sourceSet,
    scope,
    nesting: supertypes ? "anonymous" : "local",
  });
  if (supertypes) Object.assign(symbol, supertypes);
  else scope.types.set(symbol.name, symbol);
  const entered = withMemberClasses(symbol);
  entered.forEach(resolveHeader);
  entered.forEach(enterMembers);
  return symbol;
}

/** Resolves a class and its member classes. `superCall` is the whole constructor of an anonymous class. */
export function resolveClassBodies(symbol: ClassSymbol, superCall?: Expression): void {
  const scope = scopeOf(symbol);
  const { program } = scope;
  const body: ClassBody = { symbol, members: [] };
  program.bodies.set(symbol, body);
  checkMembers(symbol);
  const add = (resolve: () => Member | undefined): void => {
    const member = program.attempt(symbol, resolve);
    if (member) body.members.push(member);
  };
  const declared = new Map(
    [...symbol.fields, ...symbol.constructors, ...symbol.methods].map((member) => [member.syntax, member]),
  );
  for (const syntax of symbol.syntax.members) {
    if (syntax.kind === "class") {
      resolveClassBodies(symbol.memberClasses.get(syntax.name)!);
    } else if (syntax.kind === "initializer") {
      const isStatic = syntax.modifiers.includes("static");
      const block = resolveBlock(innerScope(scope, { isStatic }), syntax.body);
      body.members.push({ kind: "initializer", isStatic, body: { ...block, comments: syntax.comments } });
    } else {
      const member = declared.get(syntax);
      if (!member || program.treatments.get(member) === "remove") continue;
      add(() => (member.kind === "field" ? resolveField(scope, member) : resolveMethod(scope, member)));
    }
  }
  for (const method of symbol.constructors.filter((constructor) => !constructor.syntax)) {
    add(() => {
      const expression = superCall ?? implicitSuperCall(scope, method);
      return {
        kind: "method",
        symbol: method,
        body: { kind: "block", statements: [{ kind: "expression", expression }] },
      };
    });
  }
}

function implicitSuperCall(scope: Scope, { at }: MethodSymbol): Expression {
  return resolveConstructorCall(scope, { kind: "constructorCall", target: "super", args: [], at });
}

function resolveField(classScope: Scope, symbol: FieldSymbol): Member {
  const scope = innerScope(classScope, { isStatic: symbol.isStatic });
  const syntax = symbol.syntax!;
  if (scope.program.treatments.get(symbol) === "replace") return { kind: "field", symbol };
  if (syntax.kind === "field") {
    constantOf(symbol);
    return { kind: "field", symbol, value: syntax.initializer && resolveAs(scope, syntax.initializer, symbol.type) };
  }
  const invocation = constructorInvocation(scope, classType(symbol.owner), syntax.at, true);
  const creation = completeCreation(invocation, resolveArguments(invocation, syntax.args));
  return { kind: "field", symbol, value: syntax.body ? anonymous(scope, syntax.body, creation, []) : creation };
}

function resolveMethod(classScope: Scope, symbol: MethodSymbol): Member {
  const syntax = symbol.syntax!;
  if (symbol.isAbstract) return { kind: "method", symbol };
  if (classScope.program.treatments.get(symbol) === "replace" || syntax.body?.isAbandoned)
    return { kind: "method", symbol, body: { kind: "block", statements: [] } };
  if (!syntax.body) {
    throw new Refusal(
      syntax.at,
      syntax.modifiers.includes("native") ? "native methods are not supported" : `${symbol.name} has no body`,
    );
  }
  const scope = innerScope(classScope, { isStatic: symbol.isStatic, returns: { type: symbol.returnType } });
  for (const variable of symbol.typeParameters) scope.types.set(variable.name, variable);
  for (const parameter of symbol.parameters) scope.locals.set(parameter.name, parameter);
  const faults = scope.program.diagnostics.length;
  const body: Block = resolveBlock(scope, syntax.body);
  // A refused statement may have been the return.
  if (symbol.returnType !== VOID && scope.program.diagnostics.length === faults && completesNormally(body)) {
    throw new Refusal(syntax.at, `${symbol.name} can end without returning a value`);
  }
  if (symbol.kind === "constructor" && syntax.body.statements[0]?.kind !== "constructorCall") {
    body.statements.unshift({ kind: "expression", expression: implicitSuperCall(scope, symbol) });
  }
  return { kind: "method", symbol, body };
}

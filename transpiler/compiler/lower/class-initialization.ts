/**
 * Moves static initialisers into `$clinit`, and starts it where Java does: on a call of a static method and on a use
 * of a static field from code that may run first. `Zone.UTC` becomes `Zone.$init()._UTC`.
 */
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../resolve/symbols.ts";
import type { ClassBody, Expression, Member, Statement, SupportMember } from "../resolve/tree.ts";
import { BOOLEAN, VOID, superclassChain } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { assign, block, classValue, fieldOf, give, global, helper, literal, not, property } from "./build.ts";
import { run, send, sequence, support, targetType, when } from "./build.ts";
import { forEachClass, forEachNode } from "./pass.ts";
import { classToInitialize, deferredMembers, hasInitializer } from "./static-state.ts";
import { interfacesToInitialize, needsAccessor } from "./static-state.ts";

export const initialized = (symbol: ClassSymbol): Expression => send(classValue(symbol), "$init", []);

/** Whether code of the class can run without an instance of it. */
const hasStaticCode = (symbol: ClassSymbol): boolean =>
  deferredMembers(symbol).size > 0 || symbol.methods.some(({ isStatic }) => isStatic);

/** Whether code of `from` can only run once the initialisation of `target` has begun. */
export function hasBegun(target: ClassSymbol, from: ClassSymbol): boolean {
  // A lambda runs its interface's default methods, and has no constructor to initialise it.
  if (from.form === "interface") return false;
  const followsEnclosing = from.nesting === "member" ? from.isInner && !hasStaticCode(from) : from.nesting !== "top";
  return superclassChain(from).includes(target) || (followsEnclosing && hasBegun(target, from.enclosing!));
}

function holderOf({ owner }: FieldSymbol, from: ClassSymbol): Expression {
  const needed = classToInitialize(owner);
  if (!needed || hasBegun(owner, from)) return classValue(owner);
  return needed === owner ? initialized(owner) : sequence([initialized(needed), classValue(owner)]);
}

function takeStaticCode(body: ClassBody): Statement[] {
  const deferred = deferredMembers(body.symbol);
  const statements: Statement[] = [];
  body.members = body.members.filter((member) => {
    if (member.kind === "field" && member.value && deferred.has(member.symbol.syntax!)) {
      statements.push(run(assign(fieldOf(undefined, member.symbol), member.value)));
      member.value = undefined;
    }
    if (member.kind === "initializer") statements.push(member.body);
    return member.kind !== "initializer";
  });
  return statements;
}

function initializerOf(symbol: ClassSymbol, statements: Statement[]): SupportMember[] {
  const above = symbol.superclass && classToInitialize(symbol.superclass.symbol);
  const first = [...(above ? [above] : []), ...interfacesToInitialize(symbol)].map((each) => run(initialized(each)));
  const start = when(not(property(classValue(symbol), "$ready")), run(helper("initialize", [classValue(symbol)])));
  const type = targetType(`typeof ${symbol.targetName}`);
  return [
    support("property", "$ready", { isStatic: true, type: BOOLEAN, value: literal(false) }),
    support("method", "$init", { isStatic: true, type, body: block(start, give(classValue(symbol))) }),
    support("method", "$clinit", { isStatic: true, type: VOID, body: block(...first, ...statements) }),
  ];
}

export function accessorsOf({ name, targetName, type, owner, isFinal }: FieldSymbol): SupportMember[] {
  const stored = (): Expression => property(initialized(owner), targetName, type);
  const getter = support("get", name, { isStatic: true, type, body: block(give(stored())) });
  const parameters = [{ name: "value", type }];
  const setter = support("set", name, {
    isStatic: true,
    parameters,
    body: block(run(assign(stored(), global("value")))),
  });
  return isFinal ? [getter] : [getter, setter];
}

const withAccessors = (member: Member): Member[] =>
  member.kind === "field" && needsAccessor(member.symbol) ? [member, ...accessorsOf(member.symbol)] : [member];

export function lowerClassInitialization(program: Program): void {
  const calledFirst = new Set<MethodSymbol>();
  forEachNode((node, from) => {
    if (node.kind === "call" && node.method.isStatic && !hasBegun(node.method.owner, from))
      calledFirst.add(node.method);
  })(program);
  forEachClass((body) => {
    const { symbol } = body;
    const statements = takeStaticCode(body);
    if (hasInitializer(symbol))
      body.members = [...body.members.flatMap(withAccessors), ...initializerOf(symbol, statements)];
    const needed = classToInitialize(symbol);
    for (const member of body.members) {
      if (needed && member.kind === "method" && member.symbol.isStatic) {
        const mayRunFirst = member.symbol.access !== "private" || calledFirst.has(member.symbol);
        if (mayRunFirst) member.body!.statements.unshift(run(initialized(needed)));
      }
      rewriteMember(member, (node) => {
        if (node.kind === "field" && node.field.isStatic) node.receiver ??= holderOf(node.field, symbol);
      });
    }
  })(program);
}

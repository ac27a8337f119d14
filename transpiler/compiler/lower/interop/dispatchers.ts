/** What the dispatchers of a user's own classes do beyond those of a library that the JDK never calls back. */
import { ancestralMethods, methodsNamed, overriddenIn } from "../../resolve/members.ts";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.ts";
import type { Expression, Statement, SupportMember } from "../../resolve/tree.ts";
import { OBJECT, erase, erasureKey, isClass } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { assertType, block, classValue, give, global, helper, infix, int } from "../build.ts";
import { property, self, send, support, targetType, when } from "../build.ts";
import { apiOverloads, bodyName, convertsResult, hasDispatcher, holdsBoxes, isExported } from "../face/api.ts";
import { forEachClass, forEachNode, programOf } from "../pass.ts";
import { isInDependency } from "./names.ts";
import { boundary } from "./parameters.ts";

const NEVER = targetType("never");

/** The declaration under whose plain name Java code calls the method, although a dispatcher has that name. */
function plainlyCalled(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol | undefined {
  if (method.isStatic || isInDependency(method.owner) || !hasDispatcher(symbol, method.name, false)) return undefined;
  const plain = [method, ...overriddenIn(symbol, method)].findLast(({ name, targetName }) => name === targetName);
  const isDispatched = apiOverloads(symbol, method.name, false).includes(method);
  return isDispatched && method.parameters.length === 0 && !convertsResult(method) ? undefined : plain;
}

/** Whether a call by the plain name is Java's own, with nothing converted. */
export const isCalledAsInJava = (method: MethodSymbol): boolean => plainlyCalled(method.owner, method) !== undefined;

/** What a bridge does on the JVM. */
function bridgeCase(symbol: ClassSymbol, method: MethodSymbol, plain: MethodSymbol): Statement {
  const args = method.parameters.map(({ type: declared }, i): Expression => {
    const type = erase(declared);
    const value: Expression = { kind: "element", type, target: global("arguments"), index: int(i) };
    const isChecked = erasureKey(type) !== erasureKey(plain.parameters[i].type) && !isClass(type, OBJECT);
    return isChecked && type.kind === "class" ? helper("cast", [value, classValue(type.symbol)]) : value;
  });
  const call = send(self(symbol), bodyName(symbol, method), args);
  const hasArity = infix(property(global("arguments"), "length"), "===", int(args.length));
  return when(hasArity, give(assertType(call, NEVER)));
}

/** A stand-in calls `apply` or `equals` by that name, and must get neither a choice of overload nor an opened box. */
export const keepPlainCalls = forEachClass(({ symbol, members }) => {
  const parent = symbol.superclass?.symbol;
  for (const name of parent ? ancestralMethods(symbol).keys() : []) {
    const cases = methodsNamed(symbol, name).flatMap((method) => {
      const plain = plainlyCalled(symbol, method);
      return plain ? bridgeCase(symbol, method, plain) : [];
    });
    if (cases.length === 0) continue;
    const own = members.find((m): m is SupportMember => m.kind === "support" && m.name === name && !m.isStatic);
    if (own) {
      own.body!.statements.unshift(...cases);
    } else if (!methodsNamed(parent!, name).some((method) => plainlyCalled(parent!, method))) {
      const inherited = send(property(global("super"), name), "apply", [self(symbol), assertType(global("_"), NEVER)]);
      const parameters = [{ name: "..._", type: targetType("unknown[]") }];
      const body = block(...cases, give(assertType(inherited, NEVER)));
      members.push(support("method", name, { parameters, type: NEVER, body, isOverride: true }));
    }
  }
});

/** A `List<Integer>` comes out as a list of numbers. */
export const openResults = forEachClass(({ symbol, members }, program) => {
  for (const member of members) {
    if (member.kind !== "support" || member.form !== "method") continue;
    if (!apiOverloads(symbol, member.name, member.isStatic).some(({ returnType }) => holdsBoxes(returnType))) continue;
    rewriteMember(member, (node) =>
      node.kind === "return" && node.value ? give(boundary(program, "$open", [node.value])) : undefined,
    );
  }
});

/** A lambda has no class of its own to hold dispatchers. */
export const faceLambdas = forEachNode((node) => {
  if (node.kind !== "lambda" || !isExported(node.type.symbol)) return undefined;
  const { type } = node;
  return boundary(programOf(type.symbol), "$withFace", [node, classValue(type.symbol)], type);
});

/**
 * Adds what inheritance leaves to the JVM: a bridge where an override has another name than the method it overrides,
 * a forwarder to each default method, and a declaration for each interface method that an abstract class leaves open.
 */
import { checkErasure } from "../resolve/conversions.ts";
import { syntheticMethod } from "../resolve/enter.ts";
import { allMethods, methodsNamed, overriddenIn, typeAt } from "../resolve/members.ts";
import { newLocal } from "../resolve/scope.ts";
import type { ClassSymbol, MethodSymbol } from "../resolve/symbols.ts";
import type { Expression, MethodMember } from "../resolve/tree.ts";
import { VOID, erase, inherits, ownType } from "../resolve/types.ts";
import { block, classValue, give, property, read, run, self, send } from "./build.ts";
import { bodyName, hasDispatcher, isKept } from "./face/api.ts";
import { forEachClass } from "./pass.ts";

/** A method with the parameters of `shape` and the result of `target`; without `forward`, an abstract one. */
function forwarder(
  owner: ClassSymbol,
  targetName: string,
  shape: MethodSymbol,
  target: MethodSymbol,
  forward?: (args: Expression[]) => Expression,
): MethodMember {
  const parameters = shape.parameters.map(({ name, type }) => newLocal(owner, name, erase(type)));
  const changes = { parameters, targetName, isAbstract: !forward, isStatic: shape.isStatic };
  const symbol = syntheticMethod(owner, shape.name, {}, typeAt(ownType(owner), target, target.returnType), changes);
  const args = parameters.map((parameter, i) =>
    checkErasure({ ...read(parameter), type: target.parameters[i].type } as Expression, parameter.type),
  );
  const call = forward?.(args);
  return { kind: "method", symbol, body: call && block(target.returnType === VOID ? run(call) : give(call)) };
}

/** What a class needs for a method that it has only by inheritance. */
function forInherited(symbol: ClassSymbol, method: MethodSymbol, parent: ClassSymbol): MethodMember | undefined {
  const name = bodyName(symbol, method);
  const isFromParent = methodsNamed(parent, method.name).includes(method);
  if (isFromParent && name === bodyName(parent, method)) return undefined;
  if (method.isAbstract) return forwarder(symbol, name, method, method);
  return forwarder(symbol, name, method, method, (args) => {
    const receiver = method.isStatic ? undefined : self(symbol);
    return {
      kind: "call",
      type: method.returnType,
      receiver,
      method,
      args,
      nonVirtual: isFromParent ? parent : method.owner,
    };
  });
}

/** Whether the superclass already leads from `overridden`'s name to a method that this class overrides in turn. */
function isBridgedAbove(parent: ClassSymbol | undefined, overridden: MethodSymbol): boolean {
  if (!parent || !inherits(parent, overridden.owner)) return false;
  return methodsNamed(parent, overridden.name).some(
    (method) =>
      bodyName(parent, method) !== overridden.targetName &&
      (method === overridden || overriddenIn(parent, method).includes(overridden)),
  );
}

export const addBridges = forEachClass(({ symbol, members }) => {
  const parent = symbol.superclass?.symbol;
  const defined = new Set(symbol.methods.filter(({ isStatic }) => !isStatic).map(({ targetName }) => targetName));
  for (const method of allMethods(symbol)) {
    if (!method.targetName || !isKept(method)) continue;
    if (!parent && (method.isAbstract || method.owner !== symbol)) continue;
    const inherited = parent && method.owner !== symbol && forInherited(symbol, method, parent);
    if (inherited) members.push(inherited);
    const name = bodyName(symbol, method);
    defined.add(name);
    for (const overridden of overriddenIn(symbol, method)) {
      const bridge = overridden.targetName;
      if (!bridge || defined.has(bridge) || isBridgedAbove(parent, overridden)) continue;
      if (bridge === method.name && hasDispatcher(symbol, bridge, false)) continue;
      defined.add(bridge);
      members.push(forwarder(symbol, bridge, overridden, method, (args) => send(self(symbol), name, args)));
    }
  }
});

/** `Face.prototype.method.call(receiver, ...)`, for a default method or the super method of an enclosing class. */
export function callOnPrototype(holder: ClassSymbol, name: string, args: Expression[]): Expression {
  return send(property(property(classValue(holder), "prototype"), name), "call", args);
}

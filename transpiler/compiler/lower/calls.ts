/** Chooses how a method is reached: on its receiver, on its class, through `super`, or by a stand-in's static helper. */
import type { ClassSymbol } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { holderOf } from "../stand-ins/additions.ts";
import { callOnPrototype } from "./bridges.ts";
import { classValue, global, property, send } from "./build.ts";
import { bodyName } from "./face/api.ts";
import { forEachNode, programOf } from "./pass.ts";
import { nativeForm } from "./plain/natives.ts";
import { mayBeNative } from "./shown-types.ts";

function call({ receiver, method, args, nonVirtual }: NodeOf<"call">, owner: ClassSymbol): Expression {
  if (!receiver) return send(classValue(holderOf(programOf(owner), method)), method.targetName, args);
  if (nonVirtual) {
    const isOwnSuper = receiver.kind === "this" && nonVirtual === owner.superclass?.symbol;
    if (isOwnSuper) return send(global("super"), bodyName(nonVirtual, method), args);
    const holder = nonVirtual.form === "interface" ? method.owner : nonVirtual;
    return callOnPrototype(
      holder,
      holder === nonVirtual && holder.superclass ? bodyName(holder, method) : method.targetName,
      [receiver, ...args],
    );
  }
  const helperName = method.syntax?.helperName;
  const needsHelper = helperName && (!method.targetName || mayBeNative(receiver.type));
  return needsHelper
    ? send(classValue(holderOf(programOf(owner), method)), helperName, [receiver, ...args])
    : send(receiver, method.targetName, args);
}

export const lowerCalls = forEachNode((node, owner) => {
  if (node.kind !== "call" && node.kind !== "field") return undefined;
  const lowered =
    node.kind === "call" ? (nativeForm(node) ?? call(node, owner)) : property(node.receiver!, node.field.targetName);
  const isNullable = node.kind === "call" ? node.method.syntax?.isNullable : node.field.syntax?.isNullable;
  lowered.type = node.type;
  return isNullable ? { kind: "postfix", type: node.type, operator: "!", operand: lowered } : lowered;
});

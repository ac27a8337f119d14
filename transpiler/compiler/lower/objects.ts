/** Lowers creation, boxing, casts, `instanceof`, class literals and lambdas to calls of the runtime and the stand-ins. */
import type { ClassSymbol, ClassType, Type } from "../resolve/symbols.ts";
import type { Expression, NodeOf } from "../resolve/tree.ts";
import { OBJECT, STRING, describe, erase, isClass, superclassChain } from "../resolve/types.ts";
import {
  UNKNOWN,
  assertType,
  block,
  classValue,
  give,
  helper,
  infix,
  invoke,
  isInstance,
  list,
  literal,
} from "./build.ts";
import { nullLiteral, property, runtime, send } from "./build.ts";
import { isTrivial } from "./constructors.ts";
import { isExported } from "./face/api.ts";
import { forEachNode, isStandIn } from "./pass.ts";

/** Whether the class's JavaScript constructor has to be told that a Java constructor is called next. */
export function takesBlank(symbol: ClassSymbol): boolean {
  const chain = superclassChain(symbol);
  return (
    chain.some(isExported) || chain.find(isStandIn)!.constructors.some(({ targetName }) => targetName !== "constructor")
  );
}

export function construction({ method, args, prepare, type }: Omit<NodeOf<"new">, "kind">): Expression {
  const { owner } = method;
  if (method.targetName === "constructor") {
    const created: Expression = { kind: "instantiate", type, args };
    if (owner.binaryName === STRING) return send(created, "toString", [], type);
    return owner.syntax.standIn?.nativeType ? assertType(assertType(created, UNKNOWN), type) : created;
  }
  const blank: Expression = { kind: "instantiate", type, args: takesBlank(owner) ? [runtime("BLANK")] : [] };
  const calls = isTrivial(method) ? prepare : [...prepare, { method, args }];
  return calls.reduce<Expression>((target, call) => send(target, call.method.targetName, call.args, type), blank);
}

function box({ type, operand }: NodeOf<"box" | "unbox" | "convert">): Expression {
  const { symbol } = type as Type & { kind: "class" };
  const takesPrimitive = symbol.methods.find(
    ({ name, parameters }) => name === "valueOf" && parameters.length === 1 && parameters[0].type.kind === "primitive",
  );
  return send(classValue(symbol), takesPrimitive!.targetName, [operand], type);
}

function checkedCast({ operand, type }: NodeOf<"cast">): Expression {
  const erased = erase(type);
  if (erased.kind === "array") {
    return { kind: "invoke", type, callee: runtime("castArray"), args: [operand], typeArgs: [erased.element] };
  }
  return erased.kind === "class" ? helper("cast", [operand, classValue(erased.symbol)], type) : operand;
}

function instanceTest({ operand, tested, type }: NodeOf<"instanceof">): Expression {
  if (isClass(tested, OBJECT)) return infix(operand, "!==", nullLiteral(), type);
  return isInstance(operand, (tested as ClassType).symbol);
}

function classLiteral(named: Type): Expression {
  if (named.kind === "array") return helper("arrayClass", [classLiteral(named.element)]);
  if (named.kind === "class") return helper("classFor", [classValue(named.symbol)]);
  return helper("primitiveClass", [literal(describe(named))]);
}

function lambda({ type, methods, parameters, body }: NodeOf<"lambda">): Expression {
  const names = [...new Set(methods.map(({ targetName }) => targetName))].map((name) => literal(name));
  // Object is also what an argument is left as when nothing has inferred it yet.
  const isSettled = !type.args.some((arg) => isClass(erase(arg), OBJECT));
  const args: Expression[] = [classValue(type.symbol), list(names), { kind: "arrow", type, parameters, body }];
  return { kind: "invoke", type, callee: runtime("lambda"), args, typeArgs: [isSettled ? type : erase(type)] };
}

export const lowerObjects = forEachNode((node) => {
  switch (node.kind) {
    case "new":
      return construction(node);
    case "box":
      return box(node);
    case "unbox":
      return property(node.operand, "$value", node.type);
    case "cast":
      return checkedCast(node);
    case "instanceof":
      return instanceTest(node);
    case "classLiteral":
      return { ...classLiteral(node.named), type: node.type } as Expression;
    case "lambda":
      return lambda(node);
    case "bind": {
      const binder: Expression = {
        kind: "arrow",
        type: node.type,
        parameters: [node.symbol],
        body: block(give(node.body)),
      };
      return invoke(binder, [helper("nonNull", [node.value])], node.type);
    }
    default:
      return undefined;
  }
});

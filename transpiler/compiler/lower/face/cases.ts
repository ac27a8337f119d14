/** The part of a dispatcher that takes arguments which fit an overload exactly, and need no conversion. */
import type { MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, Statement } from "../../resolve/tree.ts";
import { BOOLEAN, INT, LONG, OBJECT, erase, isClass, isString, isSubtype } from "../../resolve/types.ts";
import { isNative } from "../assertions.ts";
import {
  UNKNOWN,
  allOf,
  anyOf,
  block,
  global,
  helper,
  infix,
  int,
  isInstance,
  literal,
  prefix,
  property,
  when,
} from "../build.ts";
import type { SupportMember } from "../../resolve/tree.ts";
import { isStandIn } from "../pass.ts";

/** `a`, `b`, and so on. */
const argumentName = (index: number): string => (index < 26 ? String.fromCharCode(97 + index) : `a${index}`);

const hasType = (value: Expression, name: string): Expression => infix(prefix("typeof ", value), "===", literal(name));

function exactTest(value: Expression, declared: Type): Expression | undefined {
  const type = erase(declared);
  if (type === INT) return helper("isInt", [value]);
  if (type === LONG) return helper("isSafeLong", [value]);
  if (type === BOOLEAN) return hasType(value, "boolean");
  if (isString(type)) return hasType(value, "string");
  if (type.kind !== "class" || isNative(type) || (isStandIn(type.symbol) && type.symbol.form === "interface"))
    return undefined;
  const test = isInstance(value, type.symbol);
  return isClass(type, OBJECT) ? anyOf([hasType(value, "string"), test]) : test;
}

export const isAsSpecific = (a: MethodSymbol, b: MethodSymbol): boolean =>
  a.parameters.every(({ type }, i) => isSubtype(erase(type), erase(b.parameters[i].type)));

/** Whether one argument could pass the exact test of `general` and still suit `special` better. */
const mayOverlap = (special: Type, general: Type): boolean =>
  (erase(special).kind !== "array" && !(isNative(erase(special)) && !isString(special))) ||
  !isClass(erase(general), OBJECT);

function casesOfArity(
  overloads: readonly MethodSymbol[],
  call: (method: MethodSymbol, args: Expression[]) => Statement | undefined,
): Statement[] {
  const rank = (method: MethodSymbol): number => overloads.filter((other) => isAsSpecific(other, method)).length;
  const left: MethodSymbol[] = [];
  return overloads
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((method) => {
      const args = method.parameters.map((_, i) => global(argumentName(i)));
      const tests = method.parameters.map(({ type }, i) => exactTest(args[i], type));
      // An overload that is left to the runtime must not lose its arguments to a more general one here.
      const shadows = left.some(
        (other) =>
          isAsSpecific(other, method) &&
          other.parameters.every(({ type }, i) =>
            type.kind !== "primitive"
              ? mayOverlap(type, method.parameters[i].type)
              : isSubtype(INT, type) || type === BOOLEAN,
          ),
      );
      const action = !shadows && tests.every(Boolean) ? call(method, args) : undefined;
      if (!action) left.push(method);
      return !action ? [] : tests.length > 0 ? when(allOf(tests as Expression[]), action) : action;
    });
}

export interface Cases {
  readonly parameters: NonNullable<SupportMember["parameters"]>;
  readonly statements: Statement[];
}

/** `call` gives nothing for an overload that only the runtime can call. */
export function exactCases(
  overloads: readonly MethodSymbol[],
  call: (method: MethodSymbol, args: Expression[]) => Statement | undefined,
): Cases {
  const arities = [...new Set(overloads.map(({ parameters }) => parameters.length))].sort((a, b) => a - b);
  const statements = arities.flatMap((arity) => {
    const cases = casesOfArity(
      overloads.filter(({ parameters }) => parameters.length === arity),
      call,
    );
    const hasArity = infix(property(global("arguments"), "length"), "===", int(arity));
    const [only] = cases;
    if (cases.length !== 1) return only ? when(hasArity, block(...cases)) : [];
    return only.kind === "if" ? when(allOf([hasArity, only.condition]), only.whenTrue) : when(hasArity, only);
  });
  const parameters = Array.from({ length: Math.max(1, ...arities) }, (_, i) => ({
    name: argumentName(i),
    type: UNKNOWN,
    isOptional: true,
  }));
  return { parameters, statements };
}

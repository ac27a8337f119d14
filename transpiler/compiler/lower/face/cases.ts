/** The part of a dispatcher that tests its arguments inline. It chooses as the runtime would, or leaves the call to it. */
import type { MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, Statement, SupportMember } from "../../resolve/tree.ts";
import { BOOLEAN, INT, OBJECT, erase, erasureKey, isClass, isSubtype } from "../../resolve/types.ts";
import { UNKNOWN, allOf, block, global, infix, int, property, when } from "../build.ts";
import { admit, isOpenPlace, isOptional } from "./admission.ts";
import { handlesNull } from "./nulls/inline.ts";

type Call = (method: MethodSymbol, args: Expression[]) => Statement;

/** `a`, `b`, and so on. */
const argumentName = (index: number): string => (index < 26 ? String.fromCharCode(97 + index) : `a${index}`);

const typesOf = ({ parameters }: MethodSymbol): Type[] => parameters.map(({ type }) => erase(type));
const isPrimitive = ({ kind }: Type): boolean => kind === "primitive";

export const isAsSpecific = (a: MethodSymbol, b: MethodSymbol): boolean =>
  a.parameters.every(({ type }, i) => isSubtype(erase(type), erase(b.parameters[i].type)));

/** Whether arguments could pass the inline tests of `general` and still suit `special` better. */
function shadows(special: MethodSymbol, general: MethodSymbol): boolean {
  const overlaps = (type: Type, i: number): boolean =>
    isPrimitive(type)
      ? isSubtype(INT, type) || type === BOOLEAN
      : type.kind !== "array" || !isClass(typesOf(general)[i], OBJECT);
  return isAsSpecific(special, general) && typesOf(special).every(overlaps);
}

/**
 * For each parameter, whether null is taken inline. Null suits every overload with an object in the same places, so
 * each of those must either lose to this one, or have had its turn in `earlier` with the same nulls.
 */
function nullPlaces(
  method: MethodSymbol,
  overloads: readonly MethodSymbol[],
  earlier: ReadonlyMap<MethodSymbol, boolean[]>,
): boolean[] {
  const types = typesOf(method);
  const places = types.map((_, i) => handlesNull(method, i));
  const isRival = (other: MethodSymbol): boolean =>
    typesOf(other).every((type, i) => isPrimitive(type) === isPrimitive(types[i]) || isClass(type, OBJECT));
  const loses = (other: MethodSymbol): boolean =>
    isAsSpecific(method, other) ||
    (!isAsSpecific(other, method) && overloads.indexOf(method) < overloads.indexOf(other));
  const hadItsTurn = (other: MethodSymbol): boolean => places.every((isNull, i) => !isNull || earlier.get(other)?.[i]);
  const isSettled = overloads.filter(isRival).every((other) => loses(other) || hadItsTurn(other));
  return places.map((isNull) => isNull && isSettled);
}

/** Whether an earlier case differs in this place alone and takes its nulls, so that none gets as far as this one. */
function isTakenEarlier(method: MethodSymbol, index: number, earlier: ReadonlyMap<MethodSymbol, boolean[]>): boolean {
  const types = typesOf(method);
  return [...earlier].some(
    ([other, nulls]) =>
      nulls[index] &&
      typesOf(other).every((type, i) =>
        i === index ? isOptional(type) || !isOptional(types[i]) : erasureKey(type) === erasureKey(types[i]),
      ),
  );
}

function casesOfArity(overloads: readonly MethodSymbol[], call: Call): Statement[] {
  const rank = (method: MethodSymbol): number => overloads.filter((other) => isAsSpecific(other, method)).length;
  const left: MethodSymbol[] = [];
  const taken = new Map<MethodSymbol, boolean[]>();
  return overloads
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((method) => {
      const nulls = nullPlaces(method, overloads, taken);
      const admissions = typesOf(method).flatMap((type, i) => {
        const takesNull = nulls[i] && !isTakenEarlier(method, i, taken);
        return admit(global(argumentName(i)), type, takesNull, isOpenPlace(overloads, method, i)) ?? [];
      });
      if (admissions.length < nulls.length || left.some((other) => shadows(other, method))) {
        left.push(method);
        return [];
      }
      taken.set(method, nulls);
      const [tests, values] = [admissions.map(({ test }) => test), admissions.map(({ value }) => value)];
      return tests.length > 0 ? when(allOf(tests), call(method, values)) : call(method, values);
    });
}

export interface Cases {
  readonly parameters: NonNullable<SupportMember["parameters"]>;
  readonly statements: Statement[];
}

export function inlineCases(overloads: readonly MethodSymbol[], call: Call): Cases {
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

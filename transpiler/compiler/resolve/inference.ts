/** Infers the type arguments of one call from the bounds that its arguments and its target put on them. */
import { commonSupertype } from "./conversions.ts";
import type { Program } from "./program.ts";
import type { Type, TypeVariable } from "./symbols.ts";
import { OBJECT, VOID, asSuper, erase, isClass, isOpen, isSubtype, mentions, readable, substitute } from "./types.ts";

interface Bounds {
  exact?: Type;
  lower?: Type;
  upper?: Type;
}

function closed(type: Type): Type {
  if (type.kind !== "class") return type;
  return type.isOpen || type.args.length > 0 ? { ...type, isOpen: false, args: type.args.map(closed) } : type;
}

export class Inference {
  private readonly program: Program;
  private readonly bounds: Map<TypeVariable, Bounds>;

  /** `variables` must be the call's own copies: inside a generic method, its declared ones are ordinary types. */
  constructor(program: Program, variables: readonly TypeVariable[]) {
    this.program = program;
    this.bounds = new Map(variables.map((variable) => [variable, {}]));
  }

  /** The variables of which nothing is known. */
  get unbound(): TypeVariable[] {
    return [...this.bounds.keys()].filter((variable) => !this.valueOf(variable));
  }

  /** The variables whose value may still change. */
  get unsettled(): TypeVariable[] {
    return [...this.bounds].filter(([, { exact }]) => !exact).map(([variable]) => variable);
  }

  /** Learns from a value of type `actual` flowing into `formal`. */
  fromValue(formal: Type, actual: Type): void {
    if (actual.kind === "null" || actual === VOID) return;
    if (formal.kind === "variable") this.add(formal, "lower", this.program.boxed(readable(actual)));
    else if (formal.kind === "array") {
      if (actual.kind === "array") this.fromValue(formal.element, actual.element);
    } else if (formal.kind === "class" && formal.args.length > 0) {
      asSuper(this.program.boxed(actual), formal.symbol)?.args.forEach((arg, i) => {
        const slot = formal.args[i];
        if (slot.kind !== "wildcard") this.fromEqual(slot, readable(arg));
        else if (!slot.lower) this.fromValue(slot.upper, readable(arg));
        else this.fromTarget(slot.lower, arg.kind === "wildcard" ? (arg.lower ?? arg.upper) : arg);
      });
    }
  }

  /** Learns from a result of type `formal` flowing into `expected`. */
  fromTarget(formal: Type, expected: Type): void {
    if (expected === VOID || isClass(expected, OBJECT)) return;
    if (formal.kind === "variable") {
      const wanted = this.program.boxed(expected);
      if (isSubtype(wanted, formal)) this.add(formal, "upper", wanted);
    } else if (formal.kind === "array") {
      if (expected.kind === "array") this.fromTarget(formal.element, expected.element);
    } else if (expected.kind === "class" && expected.args.length > 0) {
      asSuper(formal, expected.symbol)?.args.forEach((arg, i) => {
        const slot = expected.args[i];
        const own = arg.kind === "wildcard" ? (arg.lower ?? arg.upper) : arg;
        if (slot.kind !== "wildcard") this.fromEqual(own, slot);
        else if (slot.lower) this.fromValue(own, slot.lower);
        else this.fromTarget(own, slot.upper);
      });
    }
  }

  fromEqual(formal: Type, actual: Type): void {
    if (formal.kind === "variable") {
      if (actual.kind !== "wildcard") this.add(formal, "exact", this.program.boxed(actual));
      else if (actual.lower) this.fromValue(formal, actual.lower);
      else this.fromTarget(formal, actual.upper);
    } else if (formal.kind === "wildcard") {
      if (actual.kind === "wildcard") this.fromEqual(formal.lower ?? formal.upper, actual.lower ?? actual.upper);
    } else if (formal.kind === "array") {
      if (actual.kind === "array") this.fromEqual(formal.element, actual.element);
    } else if (formal.kind === "class" && formal.args.length > 0) {
      asSuper(actual, formal.symbol)?.args.forEach((arg, i) => this.fromEqual(formal.args[i], arg));
    }
  }

  /** Fixes the type's variables at their present values, as Java does for a lambda's parameters. */
  settle(type: Type): Type {
    for (const variable of this.unsettled.filter((each) => mentions(type, [each]))) {
      this.add(variable, "exact", this.complete(variable));
    }
    return this.complete(type);
  }

  /** The type with the settled variables filled in. */
  partial(type: Type): Type {
    const settled = [...this.bounds].filter(([, { exact }]) => exact);
    return substitute(type, new Map(settled.map(([variable, { exact }]) => [variable, exact!])));
  }

  /** The type with what is known, and declared bounds for the rest. */
  complete(type: Type): Type {
    if (this.bounds.size === 0) return type;
    const variables = [...this.bounds.keys()];
    return substitute(type, new Map(variables.map((each) => [each, this.valueOf(each) ?? erase(each)])));
  }

  /** The type of a call's result. If a call around it is being inferred too, what is unknown here stays open for that. */
  result(type: Type, hasTarget: boolean): Type {
    if (!hasTarget) return closed(this.complete(type));
    const open = this.unbound.filter((variable) => variable !== type && isClass(erase(variable), OBJECT));
    return this.complete(
      substitute(type, new Map(open.map((each) => [each, { ...this.program.object, isOpen: true }]))),
    );
  }

  /** A target for an argument or a lambda's result that claims no more than is known: wildcards stand for the rest. */
  targetFor(type: Type): Type {
    const { object } = this.program;
    const slot = (arg: Type): Type => {
      if (arg.kind === "wildcard") {
        if (!arg.lower) return { kind: "wildcard", upper: this.targetFor(arg.upper) };
        const isKnown = !mentions(arg.lower, this.unbound);
        return { kind: "wildcard", upper: object, lower: isKnown ? this.complete(arg.lower) : undefined };
      }
      const bounds = arg.kind === "variable" ? this.bounds.get(arg) : undefined;
      if (!bounds) return this.targetFor(arg);
      return bounds.exact ?? { kind: "wildcard", upper: bounds.upper ?? object, lower: bounds.lower };
    };
    if (type.kind === "array") return { kind: "array", element: this.targetFor(type.element) };
    if (type.kind === "class") return { ...type, args: type.args.map(slot) };
    if (type.kind !== "variable" || !this.bounds.has(type)) return type;
    const { exact, upper } = this.bounds.get(type)!;
    const [declared] = type.bounds;
    const isRecursive = (variable: TypeVariable): boolean => variable.bounds.some((bound) => mentions(bound, [type]));
    const isUsable =
      declared.kind === "class" && !mentions(declared, [...this.bounds.keys()].filter(isRecursive).concat(type));
    return exact ?? upper ?? (isUsable ? this.targetFor(declared) : object);
  }

  private valueOf(variable: TypeVariable): Type | undefined {
    const { exact, lower, upper } = this.bounds.get(variable)!;
    return exact ?? lower ?? upper;
  }

  private add(variable: TypeVariable, which: keyof Bounds, type: Type): void {
    const bounds = this.bounds.get(variable);
    if (!bounds || bounds.exact || isOpen(type)) return;
    const [before, known] = [this.valueOf(variable), bounds[which]];
    if (which === "lower") bounds.lower = known ? commonSupertype(this.program, known, type) : type;
    else if (which === "exact" || !known || isSubtype(type, known)) bounds[which] = type;
    if (before) return;
    // `C extends Collection<T>` says what T is once C is known.
    for (const bound of variable.bounds.filter((each) => !mentions(each, [variable]))) this.fromValue(bound, type);
  }
}

/** Copies of type parameters, for one call to infer. */
export function freshVariables(declared: readonly TypeVariable[]): Map<TypeVariable, TypeVariable> {
  const copies = new Map(declared.map((variable) => [variable, { ...variable }]));
  for (const copy of copies.values()) copy.bounds = copy.bounds.map((bound) => substitute(bound, copies));
  return copies;
}

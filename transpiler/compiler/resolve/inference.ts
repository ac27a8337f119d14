/** Infers type arguments by matching shapes: from arguments first, then from the target. */
import { commonSupertype } from "./conversions.ts";
import type { Program } from "./program.ts";
import type { Type, TypeVariable } from "./symbols.ts";
import { type Bindings, VOID, asSuper, erase, isSubtype, readable, substitute, writable } from "./types.ts";

export class Inference {
  readonly bindings: Bindings = new Map();
  private readonly program: Program;
  private readonly variables: readonly TypeVariable[];

  constructor(program: Program, variables: readonly TypeVariable[]) {
    this.program = program;
    this.variables = variables;
  }

  get unbound(): TypeVariable[] {
    return this.variables.filter((variable) => !this.bindings.has(variable));
  }

  /** Learns from a value of type `actual` flowing into `formal`. */
  fromValue(formal: Type, actual: Type): void {
    if (actual.kind === "null" || actual === VOID || (actual === formal && this.isOpen(formal))) return;
    if (formal.kind === "variable") {
      if (!this.variables.includes(formal)) return;
      const [known, found] = [this.bindings.get(formal), this.program.boxed(readable(actual))];
      this.bindings.set(formal, known ? commonSupertype(this.program, known, found) : found);
    } else if (formal.kind === "wildcard") {
      if (!formal.lower) this.fromValue(formal.upper, readable(actual));
      else if (this.isOpen(formal.lower)) this.fromValue(formal.lower, writable(actual));
    } else if (formal.kind === "array") {
      if (actual.kind === "array") this.fromValue(formal.element, actual.element);
    } else if (formal.kind === "class" && formal.args.length > 0) {
      asSuper(actual, formal.symbol)?.args.forEach((arg, i) => this.fromValue(formal.args[i], arg));
    }
  }

  /** Learns what is still unknown from a result of type `formal` flowing into `expected`. */
  fromTarget(formal: Type, expected: Type): void {
    if (formal.kind === "variable") {
      const wanted = this.program.boxed(writable(expected));
      if (this.isOpen(formal) && expected !== VOID && isSubtype(wanted, formal)) this.bindings.set(formal, wanted);
    } else if (formal.kind === "array" && expected.kind === "array") {
      this.fromTarget(formal.element, expected.element);
    } else if (expected.kind === "class" && expected.args.length > 0) {
      asSuper(formal, expected.symbol)?.args.forEach((arg, i) => this.fromTarget(writable(arg), expected.args[i]));
    }
  }

  /** The type with what is known so far filled in. */
  partial(type: Type): Type {
    return substitute(type, this.bindings);
  }

  /** The type with bounds for what stays unknown. */
  complete(type: Type): Type {
    const bounds = this.unbound.map((variable): [TypeVariable, Type] => [variable, erase(variable)]);
    return substitute(type, new Map([...this.bindings, ...bounds]));
  }

  private isOpen(type: Type): boolean {
    return type.kind === "variable" && this.variables.includes(type) && !this.bindings.has(type);
  }
}

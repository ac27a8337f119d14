/** Where null may go in and come out: the Javadoc decides, and where it is silent, the code. */
import { overriddenIn } from "../../../resolve/members.ts";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../../resolve/symbols.ts";
import type { Block, Expression } from "../../../resolve/tree.ts";
import { primitiveOf } from "../../../resolve/types.ts";
import { contains, rewrite } from "../../../resolve/walk.ts";
import { isStandIn } from "../../pass.ts";
import { docAllowsNullParameter, docAllowsNullResult } from "./javadoc.ts";
import { followNull, isNullLiteral, type Verdict } from "./null-flow.ts";

function branchesOf(value: Expression): Expression[] {
  return value.kind === "conditional" ? [value.whenTrue, value.whenFalse].flatMap(branchesOf) : [value];
}

export class Nullness {
  private readonly overriders = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly verdicts = new Map<object, Verdict>();
  private readonly results = new Map<MethodSymbol, boolean>();
  /** Fields that some code sets to null, or to a parameter that is documented to take it. */
  private readonly nullFields = new Set<FieldSymbol>();
  /** Parameters for which the program itself passes null. */
  private readonly givenNull = new Set<LocalSymbol>();

  constructor(
    classes: readonly ClassSymbol[],
    private readonly bodies: ReadonlyMap<MethodSymbol, Block>,
  ) {
    for (const method of classes.filter((symbol) => !isStandIn(symbol)).flatMap(({ methods }) => methods)) {
      for (const parent of overriddenIn(method.owner, method)) {
        this.overriders.set(parent, [...(this.overriders.get(parent) ?? []), method]);
      }
    }
    for (const [method, body] of bodies) {
      rewrite(body, (node) => {
        if (node.kind === "call" || node.kind === "new" || node.kind === "constructorCall") {
          node.args.forEach((value, i) => isNullLiteral(value) && this.givenNull.add(node.method.parameters[i]));
        }
        if (node.kind !== "assign" || node.target.kind !== "field") return;
        const { value } = node;
        const index =
          value.kind === "local" && !value.symbol.isReassigned ? method.parameters.indexOf(value.symbol) : -1;
        if (index < 0 ? branchesOf(value).some(isNullLiteral) : docAllowsNullParameter(method, index))
          this.nullFields.add(node.target.field);
      });
    }
  }

  takesNull(method: MethodSymbol, index: number): boolean {
    const parameter = method.parameters[index];
    if (parameter.type.kind === "primitive") return false;
    const verdict = this.verdict(method, index);
    if (verdict !== "ignores") return verdict === "accepts";
    // Null is the only reason for a box in a signature.
    return this.givenNull.has(parameter) || primitiveOf(parameter.type) !== undefined;
  }

  /** Whether the parameter takes null, and no code says otherwise. An override shares the method's dispatcher. */
  handlesNull(method: MethodSymbol, index: number): boolean {
    const bodies = [method, ...(this.overriders.get(method) ?? [])];
    return this.takesNull(method, index) && bodies.every((each) => this.codeVerdict(each, index) !== "rejects");
  }

  returnsNull(method: MethodSymbol): boolean {
    if (method.returnType.kind === "primitive" || isStandIn(method.owner)) return false;
    if (!this.results.has(method)) {
      // Recursion finds this provisional answer.
      this.results.set(method, false);
      const isWidened = (this.overriders.get(method) ?? []).some((each) => docAllowsNullResult(each));
      this.results.set(method, isWidened || (docAllowsNullResult(method) ?? this.codeReturnsNull(method)));
    }
    return this.results.get(method)!;
  }

  private verdict(method: MethodSymbol, index: number): Verdict {
    if (isStandIn(method.owner)) return method.name === "equals" ? "ignores" : "rejects";
    const parameter = method.parameters[index];
    if (!this.verdicts.has(parameter)) {
      this.verdicts.set(parameter, "ignores");
      const said = docAllowsNullParameter(method, index);
      this.verdicts.set(parameter, said === undefined ? this.codeVerdict(method, index) : said ? "accepts" : "rejects");
    }
    return this.verdicts.get(parameter)!;
  }

  private codeVerdict(method: MethodSymbol, index: number): Verdict {
    const body = this.bodies.get(method);
    const own =
      body &&
      followNull(
        body,
        method.parameters[index],
        (callee, at) => this.verdict(callee, at),
        (field) => this.nullFields.has(field),
      );
    if (own && own !== "ignores") return own;
    const verdicts = (this.overriders.get(method) ?? []).map((each) => this.verdict(each, index));
    return verdicts.includes("rejects") ? "rejects" : verdicts.includes("accepts") ? "accepts" : "ignores";
  }

  private codeReturnsNull(method: MethodSymbol): boolean {
    const body = this.bodies.get(method);
    // A longer method fills the field first, and an override keeps to the contract that it inherits.
    const isGetter = body?.statements.length === 1 && overriddenIn(method.owner, method).length === 0;
    const mayBeNull = (value: Expression): boolean => {
      if (value.kind === "field") return isGetter && this.nullFields.has(value.field);
      return value.kind === "call" ? this.returnsNull(value.method) : isNullLiteral(value);
    };
    const isOwn =
      !!body &&
      contains(body, (node) => node.kind === "return" && !!node.value && branchesOf(node.value).some(mayBeNull));
    return isOwn || (this.overriders.get(method) ?? []).some((each) => this.returnsNull(each));
  }
}

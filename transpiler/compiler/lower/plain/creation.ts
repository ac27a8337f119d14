/**
 * Writes `new Clock(BLANK).Clock$long(5)` as `new Clock(5)` where the values alone lead to that constructor. Elsewhere
 * it is `Clock.new$long(5)`, a static method that is named as overloads are.
 */
import { newLocal } from "../../resolve/scope.ts";
import { syntheticMethod } from "../../resolve/enter.ts";
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, MethodSymbol, Type } from "../../resolve/symbols.ts";
import type { Expression, Member, SupportMember, TreeNode } from "../../resolve/tree.ts";
import { BOOLEAN, INT, LONG, OBJECT, classType, erase, inherits, isClass, isString } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { block, classValue, give, global, helper, invoke, property, read, record, run, runtime } from "../build.ts";
import { self, send, support, targetType } from "../build.ts";
import { hasBegun, initialized } from "../class-initialization.ts";
import { isTrivial } from "../constructors.ts";
import { isInert } from "../effects.ts";
import { apiConstructors, isExported } from "../face/api.ts";
import { construction, takesBlank } from "../objects.ts";
import { forEachMember, memoize } from "../pass.ts";
import { isNative } from "../shown-types.ts";
import { classToInitialize } from "../static-state.ts";
import { type Creation, creationAt, trivialCreationAt } from "./blank.ts";
import { type Expansion, arityKey, expansionsIn, nameKey, shorthandsOf } from "./shorthands.ts";

const isExact = (type: Type): boolean => type === INT || type === LONG || type === BOOLEAN;

/** Whether the face hands a value of Java's on as it is. */
function passesUnchanged(declared: Type): boolean {
  const type = erase(declared);
  return isExact(type) || isString(type) || (type.kind === "class" && !isNative(type) && !isClass(type, OBJECT));
}

/** A rival loses if it would have to box one of the values, or cannot take it. */
function isChosenByFace(method: MethodSymbol): boolean {
  const { owner, access, parameters } = method;
  if (access !== "public" || owner.isInner || !parameters.every(({ type }) => passesUnchanged(type))) return false;
  return apiConstructors(owner).every(
    (rival) =>
      rival === method ||
      rival.parameters.length !== parameters.length ||
      parameters.some(({ type }, i) => isExact(type) && rival.parameters[i].type.kind !== "primitive"),
  );
}

/** Where a class takes no BLANK, `new X()` is the blank object. */
function isChosenByArity(method: MethodSymbol): boolean {
  const { owner, parameters } = method;
  const namesakes = owner.constructors.filter((other) => other.parameters.length === parameters.length);
  return namesakes.length === 1 && (parameters.length > 0 || takesBlank(owner));
}

/** The one constructor that `new X(…)` with so many arguments stands for. */
const isPlain = memoize((method: MethodSymbol): boolean => {
  const { owner, parameters } = method;
  const isChosen = isExported(owner) ? isChosenByFace : isChosenByArity;
  return owner.constructors.find((each) => each.parameters.length === parameters.length && isChosen(each)) === method;
});

const expansionOf = (method: MethodSymbol): Expansion => ({
  kind: "creation",
  takesBlank: takesBlank(method.owner),
  body: isTrivial(method) ? undefined : method.targetName,
});

/** Java starts the class before it evaluates the arguments. So does reading a getter. */
function factory(method: MethodSymbol, name: string): Member {
  const { owner } = method;
  const type = classType(owner);
  const parameters = method.parameters.map((parameter) => newLocal(owner, parameter.name, parameter.type));
  const body = block(give(construction({ method, args: parameters.map(read), prepare: [], type })));
  const needed = classToInitialize(owner);
  if (needed && parameters.length > 0) {
    const getter = block(run(initialized(needed)), give({ kind: "arrow", type, parameters, body }));
    return support("get", name, { isStatic: true, body: getter });
  }
  const symbol = syntheticMethod(owner, "new", {}, type, { parameters, targetName: name, isStatic: true });
  return { kind: "method", symbol, body };
}

/** Whether it makes no difference that JavaScript's `new` evaluates the arguments first. */
function isInOrder({ method: { owner }, args }: Creation, from: ClassSymbol): boolean {
  const needed = classToInitialize(owner);
  return !needed || hasBegun(needed, from) || args.every(isInert);
}

const isConstructor = (member: Member): member is SupportMember =>
  member.kind === "support" && member.form === "constructor";

/** Has the JavaScript constructor of a class without a face run `methods`. */
function chooseByArity(symbol: ClassSymbol, methods: readonly MethodSymbol[], program: Program): void {
  const { members } = program.bodies.get(symbol)!;
  if (!members.some(isConstructor)) {
    const up = invoke(global("super"), takesBlank(symbol.superclass!.symbol) ? [runtime("BLANK")] : []);
    members.push(support("constructor", "constructor", { body: block(run(up)) }));
  }
  const bodies = methods.map(({ parameters, targetName }): [string, Expression] => [
    `${parameters.length}`,
    property(self(symbol), targetName),
  ]);
  const constructor = members.find(isConstructor)!;
  constructor.parameters = [{ name: "..._", type: targetType("unknown[]") }];
  constructor.body!.statements.push(
    run(helper("constructWith", [self(symbol), classValue(symbol), global("arguments"), record(bodies)])),
  );
}

export function plainCreation(program: Program): void {
  const { anywhere } = shorthandsOf(program);
  const byArity = new Set<MethodSymbol>();
  const factories = new Map<MethodSymbol, string>();
  const factoryName = (method: MethodSymbol): string => {
    const { owner, targetName } = method;
    const short = `new${targetName.slice(owner.targetName.length)}`;
    // Statics are inherited, and TypeScript wants those of one name to agree.
    const isTaken = [...factories].some(
      ([other, name]) => name === short && (inherits(other.owner, owner) || inherits(owner, other.owner)),
    );
    return isTaken ? `new$${targetName}` : short;
  };

  forEachMember((member, from) => {
    const continued = new Set<TreeNode>();
    rewriteMember(member, undefined, (node) => {
      // A blank object on which more is called, as on an inner class's, is not yet a whole creation.
      if (node.kind === "property" && /^(_capture\$|init\$)/.test(node.name)) continued.add(node.target);
      const creation = creationAt(node) ?? (continued.has(node) ? undefined : trivialCreationAt(node));
      if (!creation || !program.bodies.has(creation.method.owner)) return undefined;
      const { method, args } = creation;
      const { owner } = method;
      if (!isPlain(method) || !isInOrder(creation, from)) {
        if (!factories.has(method)) factories.set(method, factoryName(method));
        return send(classValue(owner), factories.get(method)!, args, classType(owner));
      }
      if (!isExported(owner)) byArity.add(method);
      const expansions = isExported(owner) ? expansionsIn(program, from, member) : anywhere;
      expansions.set(arityKey(owner.binaryName, args.length), expansionOf(method));
      return { kind: "instantiate", type: classType(owner), args };
    });
  })(program);

  for (const { symbol, members } of program.bodies.values()) {
    for (const method of symbol.constructors.filter((each) => factories.has(each))) {
      members.push(factory(method, factories.get(method)!));
      anywhere.set(nameKey(symbol.binaryName, factories.get(method)!), expansionOf(method));
    }
    const chosen = symbol.constructors.filter((each) => byArity.has(each));
    if (chosen.length > 0) chooseByArity(symbol, chosen, program);
  }
}

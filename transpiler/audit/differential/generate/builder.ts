import type { Member } from "../api.ts";
import { hasReceiver, isRef, type Operand, type Ref, type Step } from "../chain.ts";
import { classNameOf, IDENTITY_HASHED } from "../describe.ts";
import type { Trace } from "../port.ts";
import { argumentsFor } from "./arguments.ts";
import type { Catalog } from "./catalog.ts";
import type { Random } from "./random.ts";
import { RECIPES } from "./recipes.ts";
import type { Scene } from "./scene.ts";

/** Thrown when a value is needed and its call threw, or gave something else. The steps so far still count. */
export const NO_VALUE = Symbol("no value");

const MAX_DEPTH = 5;
const MUTABLE = /\.Mutable[A-Za-z]+$|^java\.lang\.StringB|^OwnAppendable/;

/** Adds steps to a chain. Each runs on the port at once, so that later ones can build on what it gave. */
export class Builder {
  /** The steps that gave objects, and their classes. */
  readonly objects: { readonly ref: Ref; readonly type: string }[] = [];
  #depth = 0;

  constructor(
    readonly catalog: Catalog,
    readonly trace: Trace,
    readonly random: Random,
    readonly scene: Scene,
  ) {}

  /** Gives an object as a reference and anything else as itself. */
  step(kind: Step["kind"], target: Operand, name: string, args: readonly Operand[]): Operand {
    if (!isRef(target) && (hasReceiver(kind) || typeof target !== "string")) throw NO_VALUE;
    if (name === "hashCode" && IDENTITY_HASHED.test(this.typeOf(target))) throw NO_VALUE;
    const ref = { ref: this.trace.steps.length };
    const outcome = this.trace.add({ kind, target, name, args });
    if (name !== "toString") for (const operand of [target, ...args]) this.#observe(operand);
    if (!("value" in outcome)) throw NO_VALUE;
    const value = this.trace.values[ref.ref] ?? null;
    if (typeof value !== "object" || value === null) return value as Operand;
    this.objects.push({ ref, type: classNameOf(value) });
    return ref;
  }

  /** A call may have changed a mutable operand. */
  #observe(operand: Operand): void {
    if (isRef(operand) && MUTABLE.test(this.typeOf(operand))) {
      this.trace.add({ kind: "method", target: operand, name: "toString", args: [] });
    }
  }

  call(receiver: Operand, name: string, ...args: Operand[]): Operand {
    return this.step("method", receiver, name, args);
  }

  callStatic(type: string, name: string, ...args: Operand[]): Operand {
    return this.step("static", type, name, args);
  }

  construct(type: string, ...args: Operand[]): Operand {
    return this.step("new", type, "<init>", args);
  }

  typeOf(operand: Operand): string {
    return (isRef(operand) && this.objects.find(({ ref }) => ref.ref === operand.ref)?.type) || "";
  }

  isA(operand: Operand, type: string): boolean {
    return this.catalog.isSubtype(this.typeOf(operand), type);
  }

  isWild(): boolean {
    return this.random.chance(this.scene.wildness);
  }

  /** Calls the member with new arguments. */
  invoke(member: Member, receiver?: Operand): Operand {
    const target = hasReceiver(member.kind) ? (receiver ?? this.object(member.owner)) : member.owner;
    return this.step(member.kind, target, member.name, argumentsFor(this, member, target));
  }

  /** Undefined if the action found no value. */
  attempt(action: () => Operand): Operand | undefined {
    try {
      return action();
    } catch (error) {
      if (error !== NO_VALUE) throw error;
      return undefined;
    }
  }

  /** An instance of the type: one from earlier in the chain, or a new one. */
  object(type: string, reuse: number = 0.5): Operand {
    const earlier = this.objects.filter((each) => this.catalog.isSubtype(each.type, type));
    if (earlier.length > 0 && (this.#depth >= MAX_DEPTH || this.random.chance(reuse)))
      return this.random.pick(earlier).ref;
    if (this.#depth > 2 * MAX_DEPTH) throw NO_VALUE;
    this.#depth++;
    try {
      for (let tries = this.#depth > 2 ? 1 : 3; tries > 0; tries--) {
        const made = this.attempt(() => this.#produce(type));
        if (made && (type.startsWith("java.") || this.isA(made, type))) return made;
      }
      throw NO_VALUE;
    } finally {
      this.#depth--;
    }
  }

  #produce(type: string): Operand {
    const { catalog, random } = this;
    const recipe = RECIPES[type.replace("org.joda.time.", "")];
    if (recipe && (this.#depth > 2 || type.startsWith("java.") || random.chance(0.85))) return recipe(this);
    // Values made from an instant and a chronology take part in the scene.
    const inScene = catalog.where(
      `scene ${type}`,
      ({ kind, owner, types, parameterNames }) =>
        kind === "new" &&
        catalog.isSubtype(owner, type) &&
        types.at(-1) === "org.joda.time.Chronology" &&
        /instant$/i.test(parameterNames[0]) &&
        types[0] === "long",
    );
    if (inScene.length > 0 && random.chance(0.55)) return this.invoke(random.pick(inScene));
    const producers = random.chance(0.3 / this.#depth) ? catalog.producersOf(type) : catalog.factoriesOf(type);
    if (producers.length === 0) throw NO_VALUE;
    return this.invoke(random.pick(producers));
  }
}

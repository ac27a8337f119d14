/** A run of calls in which later ones use the results of earlier ones. It is built by running it on the stand-ins. */
import { ancestorsOf, classes, erasure, functionOf, members, methodsOf, named, OBJECT, runtime } from "./catalog.ts";
import { escape, isA, Machine, show, written } from "./evaluate.ts";
import { isExcused, LAST, OPAQUE, ORDER_FREE, UNORDERED } from "./excuses.ts";
import { literal, LOCALES, ZONES } from "./literals.ts";
import { boxed, call, element, freshResult, NULL, RECIPES } from "./recipes.ts";

const PRIMITIVE = /^(boolean|byte|short|char|int|long|float|double|void)$/;
const usable = [...members.values()].filter((member) => !isExcused(member.signature));
const isInstance = (value, name) => value !== null && value !== undefined && isA(value, name);

function typeOf([kind, text]) {
  return kind === "call"
    ? members.get(text).result
    : named({ string: "java.lang.String", class: "java.lang.Class" }[kind] ?? text);
}

/** Those that give the type, with elements of the scene's own type if it has any. */
const producers = new Map();
function producersOf({ name, args }) {
  const shape = (types) =>
    types
      .map((each) => each.name ?? "")
      .filter((each) => each && each !== OBJECT.name)
      .join();
  const key = `${name} ${shape(args)}`;
  const fits = ({ result, signature }) =>
    result.name &&
    ancestorsOf(result.name).has(name) &&
    !UNORDERED.test(signature) &&
    (name.endsWith("Collector") || shape(result.args) === shape(args));
  if (!producers.has(key)) producers.set(key, usable.filter(fits));
  return producers.get(key);
}

export class Scene {
  machine = new Machine();
  /** Each has the `line` for the JVM, our `answer`, and the `signature` called. */
  steps = [];
  slots = [];

  /** `elements` names the class that type variables stand for. */
  constructor(random, elements) {
    this.random = random;
    this.elements = elements;
    this.add(
      call("java.util.Locale#setDefault", call("java.util.Locale#forLanguageTag", ["string", random.pick(LOCALES)])),
    );
    this.add(
      call("java.util.TimeZone#setDefault", call("java.util.TimeZone#getTimeZone", ["string", random.pick(ZONES)])),
    );
  }

  /** Runs a step, and gives its slot. */
  add(expression, type = typeOf(expression), isHidden = false) {
    const { machine, slots } = this;
    const operands = expression.slice(2).flatMap(([kind, index]) => (kind === "slot" ? slots[index] : []));
    const slot = { index: slots.length, type, value: null };
    slot.isUnordered = UNORDERED.test(expression[1]) || operands.some((each) => each.isUnordered);
    let outcome;
    machine.callbacks.length = 0;
    machine.called.clear();
    try {
      const value = machine.evaluate(expression);
      slot.value = type.name === "void" ? null : value;
    } catch (error) {
      outcome = `!${runtime.caught(error)}`;
      // What a refused null leaves behind is unspecified.
      this.isOver ||= expression.includes(NULL) && outcome.includes("NullPointer");
    }
    const isParallel = /StreamSupport#/.test(expression[1]) && `${expression.at(-1)[1]}` === "true";
    const hasIdentity = typeof slot.value === "string" && /\w@[\da-f]{5}/.test(slot.value);
    this.isOver ||= LAST.test(expression[1]) || isParallel || hasIdentity;
    // How much of its source a stream reads for no result is unspecified.
    this.isOver ||= /Stream#limit/.test(expression[1]) && `${expression.at(-1)[1]}` === "0";
    const traces = [machine.callbacks.join(";"), [...machine.called].sort().join()];
    const { value } = slot;
    const isOpaque =
      isHidden ||
      value?.toString === runtime.JavaObject.prototype.toString ||
      OPAQUE.some((name) => isInstance(value, name));
    const view = PRIMITIVE.test(type.name) ? "plain" : isOpaque ? "none" : slot.isUnordered ? "unordered" : "text";
    slot.isWatched =
      view === "text" &&
      typeof value === "object" &&
      value !== null &&
      !("$value" in value || isA(value, "java.lang.Number"));
    outcome ??= isOpaque ? "object" : show(value, type, view);
    const watched = slots.filter((each) => each.isWatched).slice(-4);
    machine.slots.push(value);
    slots.push(slot);
    this.steps.push({
      expression,
      signature: expression[0] === "call" ? expression[1] : undefined,
      line: [slot.index, view, watched.map(({ index }) => index), written(expression)].join("\t"),
      answer: escape([outcome, ...traces, ...watched.map((each) => show(each.value, each.type, "text"))].join(" | ")),
    });
    return slot;
  }

  /** Calls a member with random arguments. */
  invoke(member, receiver, depth = 0) {
    const variables = receiver ? classes.get(member.owner).typeParameters.map(({ name }) => name) : [];
    const bind = (type) => {
      if (type.element) return { element: bind(type.element) };
      return type.name
        ? { ...type, args: type.args.map(bind) }
        : (receiver?.type.args[variables.indexOf(type.variable)] ?? type);
    };
    const args = member.parameters.map(({ name, type }) =>
      this.argument(bind(type), `${member.signature} ${name}`, depth),
    );
    if (args.includes(undefined)) return undefined;
    const slot = this.add(
      ["call", member.signature, ...(receiver ? [["slot", receiver.index]] : []), ...args],
      bind(member.result),
    );
    if (member.name === "new") this.fill(slot);
    return slot;
  }

  fill(slot) {
    const isMap = isInstance(slot.value, "java.util.Map");
    if (!isMap && !isInstance(slot.value, "java.util.Collection")) return slot;
    for (let left = this.random.pick([0, 0, 1, 2, 3, 4, 6, 9, 12, 13, 15, 28]); left > 0; left--) {
      const parts = [["slot", slot.index], element(this, 0), ...(isMap ? [element(this, 0.03)] : [])];
      this.add(call(isMap ? "java.util.Map#put" : "java.util.Collection#add", ...parts));
    }
    return slot;
  }

  /** Undefined if there is no way to make one. */
  argument(type, place, depth) {
    const { random } = this;
    const name = erasure(type);
    if (PRIMITIVE.test(name)) return literal(random, name, place);
    if (depth === 0 && random.chance(0.02) && !name.endsWith("TimeZone")) return NULL;
    if (type.element) {
      const count = /format.* args/.test(place) ? 1 : random.between(0, 5);
      const items = Array.from({ length: count }, () => this.argument(type.element, `${place} value`, depth + 1));
      return items.includes(undefined)
        ? undefined
        : ["slot", this.add(["array", erasure(type.element), ...items], type).index];
    }
    if (name === "java.lang.String" || name === "java.lang.CharSequence") return literal(random, "string", place);
    if (name === "java.lang.Class") return ["class", this.elements];
    if (type.variable && (!type.bound || type.bound === "java.lang.Enum")) return element(this, 0.04);
    if (name === OBJECT.name) return this.anything(place, depth);
    const method = functionOf(name);
    if (method && (depth > 0 || random.chance(0.9)))
      return ["function", name, ...freshResult(this, type, method, place)];
    const slot = this.instance(type.name ? type : named(name), depth + 1);
    return slot && ["slot", slot.index];
  }

  anything(place, depth) {
    const { random } = this;
    if (/#arraycopy/.test(place)) return this.argument({ element: named("java.lang.String") }, place, depth + 1);
    const others = this.slots.filter((each) => each.isWatched);
    if (/#equals\(java.lang.Object\)|Calendar#/.test(place) && others.length > 0 && random.chance(0.8))
      return ["slot", random.pick(others).index];
    if (/^java\.util\.(?!Objects)/.test(place) && random.chance(0.95)) return element(this, 0.05);
    if (random.chance(0.2)) return this.argument(named("java.math.BigDecimal"), place, depth + 1);
    return boxed(
      random,
      random.pick(["int", "int", "long", "double", "double", "float", "boolean", "char", "short", "byte", "string"]),
    );
  }

  /** A slot with an object of the type: an earlier one, or a new one. */
  instance(type, depth) {
    const { random } = this;
    const isReusable = (slot) =>
      slot.isWatched &&
      slot.type.name &&
      ancestorsOf(slot.type.name).has(type.name) &&
      slot.type.args.every((each) => !each.name);
    const earlier = this.slots.filter(isReusable);
    if (earlier.length > 0 && type.args.every((each) => !each.name) && random.chance(0.25)) return random.pick(earlier);
    for (let tries = 0; tries < 6; tries++) {
      const slot = this.#produce(type, depth);
      if (isInstance(slot?.value, type.name)) return slot;
    }
    return undefined;
  }

  #produce(type, depth) {
    const { random } = this;
    if (functionOf(type.name) && (depth > 1 || random.chance(0.6))) return this.add(this.argument(type, "", 1), type);
    const recipe = RECIPES[type.name];
    const all = producersOf(type).filter((member) => this.suits(member) && (depth < 3 || member.isStatic));
    const simple = all.filter(
      ({ isStatic, parameters }) => isStatic && parameters.every((each) => !each.type.args?.length),
    );
    if (recipe && (recipe.only || all.length === 0 || depth > 1 || random.chance(0.5))) return recipe.make(this);
    const choices = simple.length > 0 && (depth > 1 || random.chance(0.5)) ? simple : all;
    if (choices.length === 0 || depth > 4) return undefined;
    const member = random.pick(choices);
    const receiver = member.isStatic ? undefined : this.instance(named(member.owner), depth + 1);
    return member.isStatic || receiver ? this.invoke(member, receiver, depth) : undefined;
  }

  /** An enum's hash code is its identity, and some members take only enums or only text. */
  suits({ signature }) {
    if (this.elements.endsWith("TimeUnit"))
      return !/Hash|#(hashCode|toSet|toMap|groupingBy|collect)|#joining/.test(signature);
    if (this.elements.endsWith("BitSet") && /Concurrent.*#replaceAll/.test(signature)) return false;
    return !/Enum(Set|Map)/.test(signature) && (this.elements.endsWith("String") || !/#join/.test(signature));
  }

  /** Calls a random method of an object, and gives the slot of the result. */
  poke(slot) {
    const { name } = slot.type;
    if (!classes.has(name) || name === OBJECT.name || !isInstance(slot.value, name)) return undefined;
    const isFair = (member) =>
      this.suits(member) && !isExcused(member.signature, name) && (!slot.isUnordered || ORDER_FREE.test(member.name));
    const choices = methodsOf(name).filter(isFair);
    return choices.length > 0
      ? this.invoke(this.random.pick(choices), slot, Number(name.endsWith("Stream")))
      : undefined;
  }
}

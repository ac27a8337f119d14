/** Runs a step on the stand-ins, as Oracle.java does on the JVM. An expression is `[kind, text, ...parts]`. */
import { classValue, functionOf, members, methodsOf, runtime } from "./catalog.ts";

const KINDS = [
  "util.List",
  "util.SortedSet",
  "util.Set",
  "util.SortedMap",
  "lang.Integer",
  "lang.Long",
  "lang.Double",
  "lang.Float",
  "lang.String",
];
export const isA = (value, name) => name === "java.lang.Object" || value instanceof classValue(name);

export function escape(text) {
  return text.replace(/[^ -_a-~]/g, (unit) => `\`${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export const written = ([kind, text, ...parts]) =>
  [kind, escape(`${text}`), parts.length, ...parts.map(written)].join("\t");

function bits(value) {
  return Number.isNaN(value) ? "7ff8000000000000" : new BigUint64Array(Float64Array.of(value).buffer)[0].toString(16);
}

function describe(value, type, view) {
  if (value === null || value === undefined) return `${value}`;
  if (Array.isArray(value)) return `[${Array.from(value, (each) => describe(each, type?.element, "text"))}]`;
  if (typeof value === "number" || typeof value === "bigint") {
    if (/float|double/.test(type?.name)) return bits(value);
    const isCanonical =
      typeof value === "bigint"
        ? runtime.longOf(value) === value
        : Number.isSafeInteger(value) && !Object.is(value, -0);
    return isCanonical ? `${value}` : `${value}, not in canonical form`;
  }
  const kind =
    view === "plain" ? "" : (KINDS.find((name) => isA(value, `java.${name}`))?.replace(/.*\.(.*)/, "$1 ") ?? "");
  if (isA(value, "java.lang.Double") || isA(value, "java.lang.Float")) return kind + bits(value.$value);
  if (isA(value, "java.lang.Character")) return `${value.$value}`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (isA(value, "java.util.TimeZone")) return `TimeZone ${value.getID()}`;
  if (isA(value, "java.util.Calendar")) return `Calendar ${value.clone().getTimeInMillis()}`;
  return kind + (view === "unordered" ? value.toString().split("").sort().join("") : value.toString());
}

export function show(value, type, view) {
  try {
    return describe(value, type, view);
  } catch (error) {
    return `!${runtime.caught(error).constructor.$name}`;
  }
}

/** The methods that a subclass can override, without those that only read the size. */
export function overridable(name) {
  const all = methodsOf(name);
  return all.filter(
    (method) =>
      method.targetName &&
      !/^(size|isEmpty|comparator|getClass|clone|toString|hashCode|equals)$/.test(method.name) &&
      all.filter(({ targetName }) => targetName === method.targetName).length === 1,
  );
}

export class Machine {
  slots = [];
  callbacks = [];
  called = new Set();

  evaluate([kind, text, ...parts]) {
    if (kind === "null") return null;
    if (kind === "long") return runtime.longOf(BigInt(text));
    if (kind === "string" || kind === "boolean") return text;
    if (kind === "class") return runtime.classFor(classValue(text));
    if (kind === "slot") return this.slots[text];
    if (kind === "new") return new (classValue(text))();
    if (kind === "spy") return this.#spy(text);
    if (kind === "function") return this.#function(text, parts);
    const args = parts.map((part) => this.evaluate(part));
    if (kind === "array") return args;
    return kind === "call" ? call(members.get(text), args) : Number(text);
  }

  #function(name, results) {
    const { targetName, parameters } = functionOf(name);
    return runtime.lambda(classValue(name), [targetName], (...args) => {
      const text = parameters.map(({ type }, index) => show(args[index], type, "plain")).join();
      if (this.callbacks.length === 100) throw new runtime.IllegalStateException("endless");
      this.callbacks.push(text);
      return results.length === 0
        ? undefined
        : this.evaluate(results[(runtime.hashCodeOf(text) >>> 1) % results.length]);
    });
  }

  #spy(name) {
    const { called } = this;
    const base = classValue(name);
    class Spy extends base {}
    for (const { targetName, name: method, parameters } of overridable(name)) {
      Spy.prototype[targetName] = function (...args) {
        called.add(`${method}/${parameters.length}`);
        return base.prototype[targetName].apply(this, args);
      };
    }
    return new Spy();
  }
}

function call({ kind, owner, holderName = owner, targetName, helperName, isStatic }, args) {
  const type = classValue(holderName);
  if (kind === "field") return type[targetName];
  if (targetName === "constructor")
    return owner === "java.lang.String" ? new type(...args).toString() : new type(...args);
  if (kind === "constructor") return new type(runtime.BLANK)[targetName](...args);
  if (helperName || isStatic) return type[helperName ?? targetName](...args);
  return args[0][targetName](...args.slice(1));
}

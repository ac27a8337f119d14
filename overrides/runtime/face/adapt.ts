// Lets a user's object, or a function, stand for a Java interface by its public method names.
import { lambda } from "../lambda.ts";
import type { JavaType } from "../types.ts";
import { apiOf, isForeign, type Members } from "./api.ts";
import { callBack, defineMethod } from "./callback.ts";
import { typeName } from "./refuse.ts";

/** The library calls these by their plain names, and an object may leave them out. */
const OPTIONAL = ["equals", "hashCode", "toString", "compareTo"];

interface Adapters {
  readonly prototype: object;
  /** One for each object, because Joda compares converters and providers by identity. */
  readonly byObject: WeakMap<object, object>;
}

const adaptersByType = new WeakMap<JavaType, Adapters>();

function requiredMethods(type: JavaType): string[] {
  const { methods } = apiOf(type);
  const isAbstract = (name: string): boolean => methods[name].some(([body]) => !(body in type.prototype));
  return Object.keys(methods).filter((name) => !OPTIONAL.includes(name) && isAbstract(name));
}

export function missingMethods(value: object, type: JavaType): string[] {
  return requiredMethods(type).filter((name) => typeof (value as Members)[name] !== "function");
}

function defineAdapters(type: JavaType): Adapters {
  const { methods, results } = apiOf(type);
  const prototype = lambda<Members>(type, [], Object);
  const forward = (name: string, body: string): void => {
    const inherited = prototype[body] ?? prototype[name];
    const title = `${typeName(type)}.${name}`;
    defineMethod(prototype, body, function (...args) {
      const target = this.$value as Function | Members;
      const method = typeof target === "function" && !OPTIONAL.includes(name) ? target : (target as Members)[name];
      if (method) return callBack(target, method, args, title, results.get(body));
      if (inherited) return inherited.apply(this, args);
      throw new TypeError(`The object does not implement ${title}`);
    });
  };
  for (const name in methods) for (const [body] of methods[name]) forward(name, body);
  for (const name of OPTIONAL) if (!Object.hasOwn(prototype, name)) forward(name, name);
  const adapters = { prototype, byObject: new WeakMap() };
  adaptersByType.set(type, adapters);
  return adapters;
}

/** Undefined if the value lacks a method of the interface. The value itself is left untouched. */
export function adapt(value: unknown, type: JavaType): object | undefined {
  const isFunction = typeof value === "function";
  if (!isFunction && (typeof value !== "object" || value === null || !isForeign(value.constructor))) return undefined;
  let adapter = adaptersByType.get(type)?.byObject.get(value);
  if (adapter) return adapter;
  if (isFunction ? requiredMethods(type).length !== 1 : missingMethods(value, type).length > 0) return undefined;
  const { prototype, byObject } = adaptersByType.get(type) ?? defineAdapters(type);
  byObject.set(value, (adapter = Object.assign(Object.create(prototype) as object, { $value: value })));
  return adapter;
}

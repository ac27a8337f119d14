// Links a subclass written in JavaScript, which has public names, to the bodies that translated code calls.
//
// A bridge goes into the prototype chain, between the user's classes and the translated one. Its bodies lead to the
// user's methods. Its public methods are what `super.name(...)` finds, and lead to the translated bodies directly:
// the translated dispatcher would come back through the bridge for ever.
import { apiOf, type Members, type Overload } from "./api.ts";
import { callBack, defineMethod } from "./callback.ts";
import { choose } from "./choose.ts";
import { invoke } from "./invoke.ts";
import { typeName } from "./refuse.ts";

const linked = new WeakSet<object>();

/**
 * Whether the user's method stands for this overload. One that fills in abstract overloads leaves the others to the
 * library, unless it declares more parameters than they have.
 */
function takesOver(method: Function, overload: Overload, overloads: readonly Overload[], base: Members): boolean {
  const open = overloads.filter(([body]) => !base[body]);
  return open.includes(overload) || open.every((each) => method.length >= each.length);
}

function unimplemented(name: string): (this: object) => never {
  return function () {
    throw new TypeError(`${typeName(this.constructor)} does not implement the abstract method ${name}`);
  };
}

function bridgeName(bridge: Members, type: Function, name: string): void {
  const { methods, results, finals } = apiOf(type);
  const overloads = methods[name];
  const base: Members = type.prototype;
  const title = `${typeName(type)}.${name}`;
  const direct: Members = {};
  // The library's call in progress. Its values alone may suit another overload: a small long looks like an int.
  let current: { overload: Overload; args: unknown[] } | undefined;
  for (const overload of overloads) {
    const [body] = overload;
    const resultType = results.get(body);
    direct[body] = base[body] ?? unimplemented(name);
    if (base[body] && finals.includes(name)) continue;
    defineMethod(bridge, body, function (...args) {
      const method = this[name];
      if (method === bridge[name] || !takesOver(method, overload, overloads, base))
        return direct[body].apply(this, args);
      const outer = current;
      current = { overload, args };
      try {
        return callBack(this, method, args, title, resultType);
      } finally {
        current = outer;
      }
    });
  }
  defineMethod(bridge, name, function (...args) {
    const isPassedOn = current?.args.length === args.length && current.args.every((each, i) => each === args[i]);
    return invoke(this, direct, type, name, isPassedOn ? [current!.overload] : overloads, args);
  });
}

function bridgeTo(type: Function): object {
  const { methods, results } = apiOf(type);
  const bridge: Members = Object.create(type.prototype);
  for (const name in methods) if (methods[name].every(([body]) => body !== name)) bridgeName(bridge, type, name);
  for (const body of results.keys()) if (!bridge[body]) defineMethod(bridge, body, unimplemented(body));
  return bridge;
}

/** Wraps those of the user's methods that are called with no bridge in between. */
function guard(prototype: Members, type: Function): void {
  const { methods, results } = apiOf(type);
  const base: Members = type.prototype;
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof method !== "function") continue;
    const overloads = methods[name] ?? [];
    if (results.has(name)) {
      defineMethod(prototype, name, function (...args) {
        return callBack(this, method, args, `${typeName(type)}.${name}`, results.get(name));
      });
    } else if (overloads.some((overload) => !takesOver(method, overload, overloads, base))) {
      defineMethod(prototype, name, function (...args) {
        const overload = choose(overloads, args)?.overload;
        return overload && !takesOver(method, overload, overloads, base)
          ? invoke(this, base, type, name, [overload], args)
          : method.apply(this, args);
      });
    }
  }
}

/** Does its work once for each class. */
export function linkSubclass(instance: object, type: Function): void {
  let prototype = Object.getPrototypeOf(instance);
  while (prototype !== type.prototype && !linked.has(prototype)) {
    linked.add(prototype);
    guard(prototype, type);
    const parent = Object.getPrototypeOf(prototype);
    if (parent === type.prototype) Object.setPrototypeOf(prototype, bridgeTo(type));
    prototype = parent;
  }
}

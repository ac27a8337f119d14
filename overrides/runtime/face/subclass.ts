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

function unimplemented(self: object, name: string): never {
  throw new TypeError(`${typeName(self.constructor)} does not implement the abstract method ${name}`);
}

function bridgeTo(type: Function): object {
  const { methods, results, finals } = apiOf(type);
  const resultTypes = new Map(results);
  const base: Members = type.prototype;
  const bridge: Members = Object.create(base);
  for (const [name, overloads] of Object.entries(methods)) {
    if (overloads.some(([body]) => body === name)) continue;
    const title = `${typeName(type)}.${name}`;
    const direct: Members = {};
    for (const overload of overloads) {
      const [body] = overload;
      direct[body] =
        base[body] ??
        function (this: object): never {
          return unimplemented(this, name);
        };
      if (base[body] && finals.includes(name)) continue;
      defineMethod(bridge, body, function (...args) {
        const method = this[name];
        return method !== bridge[name] && takesOver(method, overload, overloads, base)
          ? callBack(this, method, args, title, resultTypes.get(body))
          : direct[body].apply(this, args);
      });
    }
    defineMethod(bridge, name, function (...args) {
      return invoke(this, direct, type, name, overloads, args);
    });
  }
  for (const [body] of results) {
    if (!bridge[body])
      defineMethod(bridge, body, function () {
        return unimplemented(this, body);
      });
  }
  return bridge;
}

/** Wraps those of the user's methods that are called with no bridge in between. */
function guard(prototype: Members, type: Function): void {
  const { methods, results } = apiOf(type);
  const resultTypes = new Map(results);
  const base: Members = type.prototype;
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof method !== "function") continue;
    const overloads = methods[name] ?? [];
    if (resultTypes.has(name)) {
      defineMethod(prototype, name, function (...args) {
        return callBack(this, method, args, `${typeName(type)}.${name}`, resultTypes.get(name));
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

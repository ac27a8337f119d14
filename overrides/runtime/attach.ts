// For the built package alone, which sets apart the members that only some imports need. See docs/package.md.
import type { Api, Overload, Overloads } from "./face/api.ts";

type Described = Function & { $api?(): Api };

/** A class, and another that holds more members for it. Empty once those are attached. */
type Part = [type: Described, rest: Described] | [];

const BUILT_IN = /^(length|name|prototype|constructor)$/;

function copyMembers(target: object, source: object): void {
  for (const key of Object.getOwnPropertyNames(source)) {
    if (!BUILT_IN.test(key)) Object.defineProperty(target, key, Object.getOwnPropertyDescriptor(source, key)!);
  }
}

/**
 * V8 keeps a class as a slow dictionary if a static member is computed or added later, and then cannot inline a call or
 * an `instanceof`. It undoes that for a prototype whose heir is enumerated.
 */
export function withFastStatics<T extends object>(type: T): T {
  for (const _ in Object.create(type)) break;
  return type;
}

function attach(type: Described, rest: Described): void {
  if (Object.hasOwn(rest, "$api")) {
    const own = Object.hasOwn(type, "$api") ? type.$api : undefined;
    const more = rest.$api!;
    rest.$api = () => {
      const [a, b] = [own?.call(type), more.call(rest)];
      return { ...a, ...b, methods: { ...a?.methods, ...b.methods }, statics: { ...a?.statics, ...b.statics } };
    };
  }
  copyMembers(type, rest);
  copyMembers(type.prototype, rest.prototype);
  withFastStatics(type);
}

export function withParts<T>(exported: T, ...parts: readonly Part[]): T {
  for (const part of parts) {
    if (part.length) attach(...(part.splice(0) as [Described, Described]));
  }
  return exported;
}

/** Names the overloads of a class's first methods. */
export function byPosition(type: Function, rows: readonly (readonly Overload[])[]): Overloads {
  const [, ...names] = Object.getOwnPropertyNames(type.prototype);
  return Object.fromEntries(rows.map((row, index) => [names[index], row]));
}

import type { Class } from "../jdk/java/lang/Object.ts";
import type { int, JavaType } from "./types.ts";

const interfaceCache = new WeakMap<object, ReadonlySet<JavaType>>();

/** Every interface that a type implements or extends, each after its own superinterfaces. */
export function interfacesOf(type: object): ReadonlySet<JavaType> {
  return interfaceCache.get(type) ?? collectInterfaces(type);
}

function collectInterfaces(type: object): ReadonlySet<JavaType> {
  const parent: unknown = Object.getPrototypeOf(type);
  const all = new Set(typeof parent === "function" ? interfacesOf(parent) : []);
  for (const direct of (type as JavaType).$interfaces ?? []) {
    for (const inherited of interfacesOf(direct)) all.add(inherited);
    all.add(direct);
  }
  interfaceCache.set(type, all);
  return all;
}

/** Whether the value's class declares the interface, directly or by inheritance. */
export function implementsInterface(value: unknown, type: JavaType): boolean {
  if (typeof value !== "object" || value === null) return false;
  const owner: unknown = value.constructor;
  return typeof owner === "function" && interfacesOf(owner).has(type);
}

/** The base of the abstract class that gives a Java interface a value. Nothing is constructed from it. */
export abstract class JavaInterface {
  static readonly $name: string = "";
  static readonly $interfaces: readonly JavaType[] = [];

  static [Symbol.hasInstance](value: unknown): boolean {
    return this.$is(value);
  }

  /** What a generated interface overrides. A computed name would make its class a slow dictionary in V8. */
  static $is(value: unknown): boolean {
    return implementsInterface(value, this);
  }
}

// Java lets the public methods of Object be called through any interface.
// oxlint-disable-next-line no-unsafe-declaration-merging
export interface JavaInterface {
  equals(other: unknown): boolean;
  hashCode(): int;
  toString(): string;
  getClass(): Class<unknown>;
}

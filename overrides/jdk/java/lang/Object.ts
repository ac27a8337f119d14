// Object and Class need each other, so they share a module. Nothing that this module or Throwable.ts imports may
// extend a class of theirs at load: that is what lets any stand-in be imported first.
import { interfacesOf, JavaInterface } from "../../../runtime/interface.ts";
import { arrayClasses, dateHash, identityHash, stringHash } from "../../../runtime/natives.ts";
import { cast, nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "./CharSequence.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { Cloneable } from "./Cloneable.ts";
import { Comparable } from "./Comparable.ts";
import { type Constructor, findConstructor } from "./reflect/Constructor.ts";
import { findMethod, type Method } from "./reflect/Method.ts";
import { ClassCastException, ClassNotFoundException, CloneNotSupportedException } from "./Throwable.ts";

function oneLine(text: string): string {
  const [line] = /.{0,120}/.exec(text)!;
  return line === text ? text : `${line.slice(0, 100)}...`;
}

export class JavaObject {
  static readonly $name: string = "java.lang.Object";
  static readonly $interfaces: readonly JavaType[] = [];

  constructor();
  /** @internal */
  constructor(...args: unknown[]);
  // oxlint-disable-next-line no-useless-constructor
  constructor() {}

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHash(this);
  }

  toString(): string {
    return defaultText(this);
  }

  getClass(): Class<unknown> {
    return classFor(this.constructor as JavaType);
  }

  clone(): unknown {
    if (!Cloneable[Symbol.hasInstance](this)) throw new CloneNotSupportedException(this.getClass().getName());
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** Node's `console.log` shows one short line. Of a user's class that has no text, it shows the fields. */
  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    if (this.toString !== JavaObject.prototype.toString) return oneLine(`${this.toString()}`);
    const type = this.constructor;
    return Object.hasOwn(type, "$name") ? `[${nameOf(type).replace(/.*\./, "").replaceAll("$", ".")}]` : this;
  }

  /** @internal Vue makes no proxy of such an object. A proxy has neither its identity nor its private fields. */
  get __v_skip(): boolean {
    return true;
  }

  static equals$self(self: unknown, other: unknown): boolean {
    return equalsOf(nonNull(self), other);
  }

  static hashCode$self(self: unknown): int {
    return hashCodeOf(nonNull(self));
  }

  static toString$self(self: unknown): string {
    return textOf(nonNull(self));
  }

  static getClass$self(self: unknown): Class<unknown> {
    return classOf(self);
  }
}

/** `a.equals(b)` for any value; null equals only null. */
export function equalsOf(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || a === null) return a === b;
  if (typeof (a as JavaObject).equals === "function") return (a as JavaObject).equals(b);
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : a === b;
}

/** `value.hashCode()` for any value; 0 for null. */
export function hashCodeOf(value: unknown): int {
  if (typeof value === "string") return stringHash(value);
  if (value === null) return 0;
  if (typeof (value as JavaObject).hashCode === "function") return (value as JavaObject).hashCode();
  if (value instanceof Date) return dateHash(value);
  return Object(value) === value ? identityHash(value as object) : stringHash(String(value));
}

/** `value.toString()` for any value but null. */
export function textOf(value: unknown): string {
  const object = value as object;
  return Array.isArray(object) || !object.toString ? defaultText(object) : object.toString();
}

function defaultText(value: object): string {
  return `${classOf(value).getName()}@${(hashCodeOf(value) >>> 0).toString(16)}`;
}

/** A name for a class, given by `$name` or, for one written in JavaScript, by the class itself. */
export function nameOf(type: Function): string {
  return Object.hasOwn(type, "$name") ? (type as JavaType).$name : type.name;
}

export function simpleNameOf(name: string): string {
  return name.replace(/^.*(\.|\$\d*)/, "");
}

const ARRAY_CODES: Readonly<Record<string, string>> = { boolean: "Z", long: "J" };

export class Class<T = unknown> extends JavaObject {
  static override readonly $name: string = "java.lang.Class";

  /** Null for a primitive or an array. */
  readonly $type: JavaType | null;
  readonly $component: Class<unknown> | null;
  private readonly binaryName: string;

  /** @internal */
  constructor(name: string, type: JavaType | null, component: Class<unknown> | null) {
    super();
    this.binaryName = name;
    this.$type = type;
    this.$component = component;
  }

  /** @internal A deep copy shares an object that has a tag. */
  get [Symbol.toStringTag](): string {
    return "Class";
  }

  /** A JavaScript caller may give a class where Java takes a `Class`. */
  static $from(value: unknown): unknown {
    return typeof value === "function" && value.prototype ? classFor(value as JavaType) : undefined;
  }

  /** A bundle has no class path, so only a class whose `Class` has been asked for can be found by name. */
  static forName(name: string): Class<unknown>;
  static forName(name: string, initialize: boolean, loader: ClassLoader): Class<unknown>;
  static forName(name: string): Class<unknown> {
    const found = classesByName.get(nonNull(name));
    if (!found?.$type) throw new ClassNotFoundException(name);
    return found;
  }

  getName(): string {
    return this.binaryName;
  }

  getSimpleName(): string {
    return this.$component ? `${this.$component.getSimpleName()}[]` : simpleNameOf(this.binaryName);
  }

  getCanonicalName(): string | null {
    if (this.$component) return this.$component.getCanonicalName()?.concat("[]") ?? null;
    return /\$\d/.test(this.binaryName) ? null : this.binaryName.replaceAll("$", ".");
  }

  override toString(): string {
    return (this.isPrimitive() ? "" : this.isInterface() ? "interface " : "class ") + this.binaryName;
  }

  isInterface(): boolean {
    return this.$type !== null && Object.prototype.isPrototypeOf.call(JavaInterface, this.$type);
  }

  isArray(): boolean {
    return this.$component !== null;
  }

  isPrimitive(): boolean {
    return this.$type === null && this.$component === null;
  }

  /** @javaOnly */
  isAnonymousClass(): boolean {
    return /\$\d+$/.test(this.binaryName);
  }

  isEnum(): boolean {
    return this.getSuperclass()?.binaryName === "java.lang.Enum";
  }

  getComponentType(): Class<unknown> | null {
    return this.$component;
  }

  getSuperclass(): Class<unknown> | null {
    if (this.$type === JavaObject || this.isPrimitive() || this.isInterface()) return null;
    const parent: JavaType | null = this.$type && Object.getPrototypeOf(this.$type);
    return classFor(parent?.$name ? parent : JavaObject);
  }

  /** @javaOnly */
  getInterfaces(): Class<unknown>[] {
    if (this.$component) return [classFor(Cloneable), classFor(Serializable)];
    return this.$type && Object.hasOwn(this.$type, "$interfaces") ? this.$type.$interfaces!.map(classFor) : [];
  }

  isAssignableFrom(other: Class<unknown>): boolean {
    if (nonNull(other) === this) return true;
    if (other.isPrimitive()) return false;
    const type = this.$type;
    if (type === JavaObject) return true;
    if (type === null)
      return !!this.$component && !!other.$component && this.$component.isAssignableFrom(other.$component);
    if (other.$type === null) return type === Cloneable || type === Serializable;
    return Object.prototype.isPrototypeOf.call(type, other.$type) || interfacesOf(other.$type).has(type);
  }

  isInstance(value: unknown): boolean {
    if (value === null) return false;
    if (this.$component && Array.isArray(value) && !arrayClasses.has(value)) return true;
    return this.isAssignableFrom(classOf(value));
  }

  /** @javaOnly */
  cast(value: unknown): T {
    if (value === null || this.isInstance(value)) return value as T;
    throw new ClassCastException(`Cannot cast ${classOf(value).binaryName} to ${this.binaryName}`);
  }

  asSubclass<U>(parent: Class<U>): Class<U> {
    if (parent.isAssignableFrom(this)) return cast<Class<U>>(this, Class);
    throw new ClassCastException(this.toString());
  }

  /** @javaOnly */
  getEnumConstants(): T[] | null {
    if (!this.isEnum()) return null;
    const type = this.$type as unknown as Record<string, () => T[]>;
    return (type.values$ ?? type.values$0 ?? type.values).call(type);
  }

  getClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  /** @varargs */
  getConstructor(parameterTypes: Class<unknown>[]): Constructor<T> {
    return findConstructor(this, parameterTypes);
  }

  /** @varargs */
  getMethod(name: string, parameterTypes: Class<unknown>[]): Method {
    return findMethod(this, name, parameterTypes);
  }
}

const classesByType = new WeakMap<object, Class<unknown>>();
const classesByName = new Map<string, Class<unknown>>();

function named(name: string, create: () => Class<unknown>): Class<unknown> {
  let found = classesByName.get(name);
  if (!found) classesByName.set(name, (found = create()));
  return found;
}

// The stand-ins of String and Date extend JavaObject, so this module cannot import them: it describes them itself.
function nativeClass(name: string, interfaces: readonly JavaType[]): Class<unknown> {
  return named(name, () => {
    const type = class extends JavaObject {
      static override readonly $interfaces: readonly JavaType[] = interfaces;
    };
    return new Class(name, type, null);
  });
}

function defineClass(type: JavaType): Class<unknown> {
  const name = nameOf(type);
  let created: Class<unknown>;
  if (type === (String as Function) || name === "java.lang.String") {
    created = nativeClass("java.lang.String", [Serializable, Comparable, CharSequence]);
  } else if (type === (Date as Function) || name === "java.util.Date") {
    created = nativeClass("java.util.Date", [Serializable, Cloneable, Comparable]);
  } else {
    created = new Class(name, type, null);
    if (name === type.$name) classesByName.set(name, created);
  }
  classesByType.set(type, created);
  return created;
}

export function classFor<T = unknown>(type: JavaType): Class<T> {
  return (classesByType.get(type) ?? defineClass(type)) as Class<T>;
}

export function primitiveClass<T = unknown>(name: string): Class<T> {
  return named(name, () => new Class(name, null, null)) as Class<T>;
}

export function arrayClass<T = unknown>(component: Class<unknown>): Class<T> {
  const inner = component.getName();
  const code = component.isPrimitive() ? (ARRAY_CODES[inner] ?? inner[0].toUpperCase()) : `L${inner};`;
  const name = `[${component.isArray() ? inner : code}`;
  return named(name, () => new Class(name, null, component)) as Class<T>;
}

/** `value.getClass()` for any value. An array that has not recorded its class counts as `Object[]`. */
export function classOf(value: unknown): Class<unknown> {
  if (Array.isArray(value)) return arrayClasses.get(value) ?? arrayClass(classFor(JavaObject));
  const type: unknown = value instanceof Date ? Date : nonNull(value).constructor;
  return classFor(typeof type === "function" && type !== Object ? (type as JavaType) : JavaObject);
}

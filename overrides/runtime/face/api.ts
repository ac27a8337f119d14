// The tables in which generated classes describe their overloads.
import { interfacesOf } from "../interface.ts";
import type { JavaType } from "../types.ts";

export const INT = "int";
export const LONG = "long";
export const SHORT = "short";
export const BYTE = "byte";
export const CHAR = "char";
export const FLOAT = "float";
export const DOUBLE = "double";
export const BOOLEAN = "boolean";
export const STRING = "String";
export const OBJECT = "Object";

/** One of the kinds above, a class or interface, or `[element]` for an array. */
export type Parameter = string | JavaType | readonly [Parameter];

/** The name of a body, and its parameters. */
export type Overload = readonly [string, ...Parameter[]];

export type Overloads = Readonly<Record<string, readonly Overload[]>>;

export interface Api {
  readonly constructors?: readonly Overload[];
  readonly methods?: Overloads;
  readonly statics?: Overloads;
  /** What each abstract method returns, by the name of its body. */
  readonly results?: readonly (readonly [string, Parameter])[];
  readonly finals?: readonly string[];
  readonly isAbstract?: boolean;
}

/** An object or class, seen as its members by name. */
export type Members = Record<string, Function>;

/** A type's table together with what it inherits. */
export interface FullApi extends Required<Omit<Api, "results">> {
  readonly results: ReadonlyMap<string, Parameter>;
}

const tables = new WeakMap<object, FullApi>();

export function apiOf(type: Function): FullApi {
  return tables.get(type) ?? collect(type);
}

function collect(type: Function): FullApi {
  const own: Api = Object.hasOwn(type, "$api") ? (type as unknown as Members).$api() : {};
  const parent: unknown = Object.getPrototypeOf(type);
  const supertypes = [...interfacesOf(type), parent].filter((each) => typeof each === "function");
  const all: (Api | FullApi)[] = [...supertypes.map(apiOf), own];
  const api: FullApi = {
    constructors: own.constructors ?? [],
    methods: Object.assign(Object.create(null), ...all.map((each) => each.methods)),
    statics: Object.assign(Object.create(null), ...all.map((each) => each.statics)),
    results: new Map(all.flatMap((each) => [...(each.results ?? [])])),
    finals: all.flatMap((each) => each.finals ?? []),
    isAbstract: own.isAbstract ?? false,
  };
  tables.set(type, api);
  return api;
}

/** Whether a class was written in JavaScript rather than translated from Java. */
export function isForeign(type: unknown): boolean {
  return typeof type !== "function" || !Object.hasOwn(type, "$name");
}

/** Whether `undefined` stands for null where a parameter has this type. */
export function isOptional(type: Parameter): boolean {
  return (
    typeof type === "function" &&
    ((type as unknown as Members).$isOptional !== undefined || type.$name === "java.util.Locale")
  );
}

import { classFor, classOf } from "../jdk/java/lang/Object.ts";
import { ClassCastException, IllegalArgumentException, NullPointerException } from "../jdk/java/lang/Throwable.ts";
import { BLANK, type JavaType } from "./types.ts";

export function cast<T>(value: unknown, type: { [Symbol.hasInstance](value: unknown): value is T }): T;
export function cast<T>(value: unknown, type: { readonly prototype: T }): T;
export function cast<T>(value: unknown, type: JavaType): T;
export function cast(value: unknown, type: object): unknown {
  return value === null || value instanceof (type as JavaType) ? value : castFailure(value, (type as JavaType).$name);
}

function homeOf(name: string): string {
  return /^(\[+L)?java\./.test(name) ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

export function castFailure(value: unknown, to: string): never {
  const from = classOf(value).getName();
  const homes =
    homeOf(from) === homeOf(to)
      ? `${from} and ${to} are in ${homeOf(to)}`
      : `${from} is in ${homeOf(from)}; ${to} is in ${homeOf(to)}`;
  throw new ClassCastException(`class ${from} cannot be cast to class ${to} (${homes})`);
}

function nullFault(): never {
  throw new NullPointerException();
}

export function nonNull<T>(value: T): NonNullable<T> {
  return value ?? nullFault();
}

/** Serves `new X(…)` on a class that JavaScript callers cannot see. `bodies` are Java's constructors, by arity. */
export function constructWith(
  instance: object,
  type: Function,
  args: IArguments,
  bodies: Record<number, Function>,
): void {
  if (instance.constructor === type && args[0] !== BLANK) bodies[args.length]?.apply(instance, args);
}

export function enumValueOf<T extends { name(): string }>(values: readonly T[], name: string, type: JavaType): T {
  if (name === null) throw new NullPointerException("Name is null");
  const found = values.find((value) => value.name() === name);
  if (found) return found;
  throw new IllegalArgumentException(`No enum constant ${classFor(type).getCanonicalName()}.${name}`);
}

import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import type { Class } from "../Object.ts";
import { noSuchMethod, reflectively } from "./Constructor.ts";

// An interface here, though a class in Java: Object.ts imports it, so it cannot extend JavaObject.
export interface Method {
  /** @varargs */
  invoke(receiver: unknown, args: unknown[]): unknown;
}

export abstract class Method extends JavaInterface {
  static override readonly $name: string = "java.lang.reflect.Method";
}

type Members = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Finds a method under its public JavaScript name, which chooses the overload when it is called. */
export function findMethod(owner: Class<unknown>, name: string, parameterTypes: Class<unknown>[] | null): Method {
  const statics = owner.$type as Members | null;
  const isInstanceMethod = typeof owner.$type?.prototype[name] === "function";
  if (!isInstanceMethod && typeof statics?.[name] !== "function") noSuchMethod(owner, name, parameterTypes);
  const invoke = (receiver: Members, args: unknown[] | null): unknown =>
    reflectively(() => (isInstanceMethod ? receiver : statics!)[name]!(...(args ?? [])) ?? null);
  return lambda(Method, ["invoke"], invoke);
}

import { caught } from "../../../../runtime/exceptions.ts";
import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import type { Class } from "../Object.ts";
import { InvocationTargetException, NoSuchMethodException } from "../Throwable.ts";

// An interface here, though a class in Java: Object.ts imports it, so it cannot extend JavaObject.
export interface Constructor<T> {
  /** @varargs */
  newInstance(args: unknown[]): T;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Constructor<T> extends JavaInterface {
  static override readonly $name: string = "java.lang.reflect.Constructor";
}

export function noSuchMethod(owner: Class<unknown>, name: string, parameterTypes: Class<unknown>[] | null): never {
  const parameters = (parameterTypes ?? []).map((type) => type.getName());
  throw new NoSuchMethodException(`${owner.getName()}.${name}(${parameters.join(",")})`);
}

export function reflectively<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new InvocationTargetException(null, caught(error));
  }
}

/** Classes carry no signatures, so the overload is chosen when it is called, as for any JavaScript caller. */
export function findConstructor<T>(owner: Class<T>, parameterTypes: Class<unknown>[] | null): Constructor<T> {
  const type = owner.$type;
  if (type === null || owner.isInterface()) noSuchMethod(owner, "<init>", parameterTypes);
  const newInstance = (args: unknown[] | null): T => reflectively(() => Reflect.construct(type, args ?? []));
  return lambda(Constructor, ["newInstance"], newInstance);
}

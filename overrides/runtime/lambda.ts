import { JavaObject } from "../jdk/java/lang/Object.ts";
import { interfacesOf } from "./interface.ts";
import type { JavaType } from "./types.ts";

const lambdaClasses = new WeakMap<JavaType, typeof JavaObject>();

function defineLambdaClass(type: JavaType): typeof JavaObject {
  class Lambda extends JavaObject {
    static override readonly $name: string = `${type.$name}$$Lambda`;
    static override readonly $interfaces: readonly JavaType[] = [type];
  }
  // Superinterfaces come first, so the most specific default method is the one that stays.
  for (const each of interfacesOf(Lambda)) {
    const { constructor: _, ...defaults } = Object.getOwnPropertyDescriptors(each.prototype);
    Object.defineProperties(Lambda.prototype, defaults);
    const brand = (each as { $brand?: string }).$brand;
    if (brand) Object.defineProperty(Lambda.prototype, brand, { value: true, configurable: true });
  }
  lambdaClasses.set(type, Lambda);
  return Lambda;
}

/** An instance of a functional interface, with `body` under each of the names that its method goes by. */
export function lambda<T>(type: JavaType, names: readonly string[], body: Function): T {
  const instance = new (lambdaClasses.get(type) ?? defineLambdaClass(type))();
  for (const name of names) (instance as unknown as Record<string, Function>)[name] = body;
  return instance as T;
}

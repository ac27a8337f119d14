// Arrays that know their class. Only a program that asks an array for its type uses these.
import { type Class, classOf } from "../jdk/java/lang/Object.ts";
import { ArrayStoreException } from "../jdk/java/lang/Throwable.ts";
import { checkIndex } from "./arrays.ts";
import { arrayClasses } from "./natives.ts";
import { castFailure } from "./objects.ts";
import type { int } from "./types.ts";

/** Gives a class to an array that has none yet, and to its rows. */
export function typedArray<T>(array: T, type: Class<unknown>): T {
  if (!Array.isArray(array) || arrayClasses.has(array)) return array;
  arrayClasses.set(array, type);
  const component = type.getComponentType()!;
  if (component.isArray()) for (const row of array) typedArray(row, component);
  return array;
}

export function cloneTypedArray<T>(array: T[]): T[] {
  return typedArray(array.slice(), classOf(array));
}

export function castTypedArray<T>(value: unknown, type: Class<unknown>): T {
  return value === null || type.isInstance(value) ? (value as T) : castFailure(value, type.getName());
}

export function setTypedElement<T, V extends T = T>(array: T[], index: int, value: V): V {
  checkIndex(index, array.length);
  if (value !== null && !classOf(array).getComponentType()!.isInstance(value)) {
    throw new ArrayStoreException(classOf(value).getName());
  }
  return (array[index] = value);
}

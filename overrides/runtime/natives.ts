// Java's view of the values that JavaScript supplies: strings, dates, and the identity of any object.
import type { Class } from "../jdk/java/lang/Object.ts";
import type { int } from "./types.ts";

/** Filled only by programs that ask arrays for their types. */
export const arrayClasses: WeakMap<unknown[], Class<unknown>> = new WeakMap();

const identities = new WeakMap<object, int>();
let lastIdentity = 0;

/** Kept outside the object, so it works on frozen values and leaves deep equality alone. */
export function identityHash(value: object): int {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = lastIdentity = (lastIdentity + 0x61c88647) & 0x7fffffff));
  return hash;
}

export function stringHash(text: string): int {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function compareStrings(a: string, b: string): int {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function dateHash(date: Date): int {
  const millis = date.getTime();
  return millis ^ Math.floor(millis / 4294967296);
}

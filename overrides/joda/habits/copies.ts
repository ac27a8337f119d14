// Completes the copies that lodash and its like make. They assign the enumerable properties to a blank object, one by
// one, and so miss the hidden and the private ones. An immutable object with those has a property `$whole`: reading it
// notes the original, and assigning it to the copy then runs a setter of the class.
import { nameOf } from "../../jdk/java/lang/Object.ts";
import type { Members } from "../../runtime/face/api.ts";
import { defineMethod } from "../../runtime/face/callback.ts";

let lastRead: object | undefined;

const WHOLE: PropertyDescriptor = {
  enumerable: true,
  get(this: object): boolean {
    // oxlint-disable-next-line no-this-alias
    lastRead = this;
    return true;
  },
};

/** Gives the name of the class. */
export function watchForCopies(value: object): string {
  Object.defineProperty(value, "$whole", WHOLE);
  return nameOf(value.constructor);
}

/** Gives the original. */
export function copyHiddenFields(copy: object): Members {
  const original = lastRead as Members;
  watchForCopies(copy);
  for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    if (!field.enumerable) Object.defineProperty(copy, name, field);
  }
  return original;
}

/** No private field can be added to the copy, so the original answers for it. */
export function answerThroughOriginal(copy: object): void {
  const original = copyHiddenFields(copy);
  for (let level = Object.getPrototypeOf(copy); level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === "function" && name !== "constructor")
        defineMethod(copy, name, original[name].bind(original));
    }
  }
}

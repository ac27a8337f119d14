/**
 * The library makes instances of the shipped stand-ins, and tests call more methods on them than ship.
 * A subclass with the same `$name` tells the compiler of those methods, and this gives them to every instance.
 */
export function addMethods(extension: { readonly prototype: object }): void {
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(extension.prototype);
  const base: object = Object.getPrototypeOf(extension.prototype);
  Object.defineProperties(base, methods);
  Object.defineProperty(extension, Symbol.hasInstance, {
    value: (value: object) => Object.prototype.isPrototypeOf.call(base, value),
  });
}

/** Declares a field that deep equality does not see, and gives its first value. */
export function hiddenField<T>(owner: object, name: string, value: T): T {
  Object.defineProperty(owner, name, { value, writable: true });
  return value;
}

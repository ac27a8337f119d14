// Calls from translated code to a method that a user wrote.
import { longOf } from "../long-wide.ts";
import type { Members, Parameter } from "./api.ts";
import { fromJava, toJava } from "./convert.ts";
import { describe, typeName } from "./refuse.ts";

/** Checks what the method returns, where its Java type is known, so that no bad value gets into the library. */
export function callBack(
  receiver: object,
  method: Function,
  args: readonly unknown[],
  title: string,
  type: Parameter | undefined,
): unknown {
  const result: unknown = method.apply(receiver, args.map(fromJava));
  if (!type) return typeof result === "bigint" ? longOf(result) : result === 0 ? 0 : (result ?? null);
  // Looking a name up could come back to the method that gave it.
  const isName = typeof result === "string" && (type as unknown as Members).$isOptional;
  const converted = isName ? undefined : toJava(result, type);
  if (converted !== undefined) return converted;
  throw new TypeError(`${title} must return ${typeName(type)}, but returned ${describe(result)}`);
}

/** Not enumerable, like a method of a class. */
export function defineMethod(
  target: object,
  name: string,
  value: (this: Members, ...args: unknown[]) => unknown,
): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

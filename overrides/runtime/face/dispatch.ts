// The slow paths of the generated dispatchers: null, conversions, user classes and refusals.
import { apiOf, isForeign } from "./api.ts";
import { invoke } from "./invoke.ts";
import { typeName } from "./refuse.ts";
import { linkSubclass } from "./subclass.ts";

export function dispatch(receiver: object, name: string, ...args: unknown[]): unknown {
  const type = receiver?.constructor;
  const overloads = type && apiOf(type).methods[name];
  if (!overloads) throw new TypeError(`${name} was called without its object`);
  return invoke(receiver, receiver, type, name, overloads, args);
}

export function dispatchStatic(type: Function, name: string, ...args: unknown[]): unknown {
  return invoke(type, type, type, name, apiOf(type).statics[name], args);
}

export function construct(instance: object, type: Function, args: readonly unknown[]): void {
  const { constructors, isAbstract } = apiOf(type);
  if (constructors.length === 0) throw new TypeError(`${typeName(type)} has no public constructor`);
  if (isForeign(instance.constructor)) linkSubclass(instance, type);
  else if (isAbstract && instance.constructor === type) throw new TypeError(`${typeName(type)} is abstract`);
  invoke(instance, instance, type, "", constructors, args);
}

// The slow paths of the generated dispatchers: rarer conversions, user classes and refusals.
import { apiOf, isForeign, type Members, type Overload } from "./api.ts";
import { choose } from "./choose.ts";
import { invoke } from "./invoke.ts";
import { typeName } from "./refuse.ts";
import { linkSubclass } from "./subclass.ts";

/** `map` and its kin pass an element, its index and the array. The element alone is meant, unless Java takes all three. */
function isElementOfArray(args: readonly unknown[], overloads: readonly Overload[]): boolean {
  const [element, index, array] = args;
  const isPlaced = args.length === 3 && typeof index === "number" && Array.isArray(array) && index in array;
  return isPlaced && Object.is(array[index], element) && !choose(overloads, args);
}

function call(
  receiver: object,
  type: Function,
  name: string,
  overloads: readonly Overload[],
  args: unknown[],
): unknown {
  if (isElementOfArray(args, overloads)) return (receiver as Members)[name](args[0]);
  return invoke(receiver, receiver, type, name, overloads, args);
}

export function dispatch(receiver: object, name: string, ...args: unknown[]): unknown {
  const type = receiver?.constructor;
  const overloads = type && apiOf(type).methods[name];
  if (!overloads) throw new TypeError(`${name} was called without its object`);
  return call(receiver, type, name, overloads, args);
}

export function dispatchStatic(type: Function, name: string, ...args: unknown[]): unknown {
  return call(type, type, name, apiOf(type).statics[name], args);
}

export function construct(instance: object, type: Function, args: readonly unknown[]): void {
  const { constructors, isAbstract } = apiOf(type);
  if (constructors.length === 0) throw new TypeError(`${typeName(type)} has no public constructor`);
  if (isForeign(instance.constructor)) linkSubclass(instance, type);
  else if (isAbstract && instance.constructor === type) throw new TypeError(`${typeName(type)} is abstract`);
  invoke(instance, instance, type, "", constructors, args);
}

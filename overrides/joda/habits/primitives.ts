// What JavaScript's operators and consoles make of a value.
import { nameOf, simpleNameOf } from "../../jdk/java/lang/Object.ts";

export interface InspectOptions {
  stylize?(text: string, style: string): string;
}

export function tagOf(value: object): string {
  return simpleNameOf(nameOf(value.constructor));
}

/** Coloured like a Date. */
export function inspected(value: object, options: InspectOptions | undefined): string {
  return options?.stylize?.(value.toString(), "date") ?? value.toString();
}

/** Left alone, `<` would compare the text, and be wrong only now and then. */
export function textOnly(value: object, hint: string): string {
  if (hint !== "number") return value.toString();
  const advice =
    "isBefore" in value ? "isBefore, isAfter or compareTo" : "compareTo" in value ? "compareTo" : "its methods";
  throw new TypeError(`${tagOf(value)} is not a number, so <, > and arithmetic do not apply: use ${advice}`);
}

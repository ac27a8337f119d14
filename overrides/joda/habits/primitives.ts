// What JavaScript's operators make of a value.
import { nameOf, simpleNameOf } from "../../jdk/java/lang/Object.ts";

export function tagOf(value: object): string {
  return simpleNameOf(nameOf(value.constructor));
}

/** Left alone, `<` would compare the text, and be wrong only now and then. */
export function textOnly(value: object, hint: string): string {
  if (hint !== "number") return value.toString();
  const advice =
    "isBefore" in value ? "isBefore, isAfter or compareTo" : "compareTo" in value ? "compareTo" : "its methods";
  throw new TypeError(`${tagOf(value)} is not a number, so <, > and arithmetic do not apply: use ${advice}`);
}

// Overload resolution as javac does it, on values in place of static types.
import { interfacesOf } from "../interface.ts";
import {
  BYTE,
  DOUBLE,
  FLOAT,
  INT,
  isOptional,
  LONG,
  OBJECT,
  type Overload,
  type Parameter,
  SHORT,
  STRING,
} from "./api.ts";
import { toJava } from "./convert.ts";

export interface Choice {
  readonly overload: Overload;
  readonly values: unknown[];
  /** How many arguments had to be boxed or read from text. javac tries those only when nothing else applies. */
  readonly cost: number;
}

// An integer literal is an int to javac, so the narrower types come last.
const PREFERENCE: readonly Parameter[] = [INT, LONG, DOUBLE, FLOAT, SHORT, BYTE];

function isAsSpecific(a: Parameter, b: Parameter): boolean {
  if (a === b || b === OBJECT) return true;
  if (typeof a === "function") return typeof b === "function" && (b.isPrototypeOf(a) || interfacesOf(a).has(b));
  if (typeof a === "object") return typeof b === "object" && isAsSpecific(a[0], b[0]);
  return PREFERENCE.includes(a) && PREFERENCE.indexOf(a) < PREFERENCE.indexOf(b);
}

/** Where an overload takes text or any object, text is not a name, and `undefined` is more likely a mistake than null. */
function isOpenPlace(overloads: readonly Overload[], arity: number, index: number): boolean {
  return overloads.some(
    (each) => each.length === arity + 1 && (each[index + 1] === OBJECT || each[index + 1] === STRING),
  );
}

function attempt(overload: Overload, overloads: readonly Overload[], args: ArrayLike<unknown>): Choice | undefined {
  if (overload.length !== args.length + 1) return undefined;
  const values: unknown[] = [];
  let cost = 0;
  for (let i = 0; i < args.length; i++) {
    const isShorthand = (args[i] === undefined || typeof args[i] === "string") && isOptional(overload[i + 1]);
    if (isShorthand && isOpenPlace(overloads, args.length, i)) return undefined;
    const value = toJava(isShorthand ? (args[i] ?? null) : args[i], overload[i + 1]);
    if (value === undefined) return undefined;
    if (typeof value !== typeof args[i] && typeof args[i] !== "function" && overload[i + 1] !== LONG) cost++;
    values.push(value);
  }
  return { overload, values, cost };
}

function isBetter(a: Choice, b: Choice): boolean {
  if (a.cost !== b.cost) return a.cost < b.cost;
  return a.overload.every((parameter, i) => i === 0 || isAsSpecific(parameter, b.overload[i]));
}

/** Where javac would find a null ambiguous, the overload declared first wins: JavaScript has no cast to settle it. */
export function choose(overloads: readonly Overload[], args: ArrayLike<unknown>): Choice | undefined {
  let best: Choice | undefined;
  for (const overload of overloads) {
    const choice = attempt(overload, overloads, args);
    if (choice && (!best || isBetter(choice, best))) best = choice;
  }
  return best;
}

/**
 * Random Java expressions. They favour the edges of each type, and the masks, remainders and casts from which the
 * compiler proves ranges: a proof that is off by one shows as a missing wrap.
 */
import type { Dice } from "./dice.ts";

export type Numeric = "byte" | "short" | "char" | "int" | "long" | "float" | "double";

export interface Variable {
  readonly name: string;
  readonly type: Numeric;
  readonly isAssignable: boolean;
}

export interface Context {
  readonly dice: Dice;
  readonly variables: readonly Variable[];
}

const NARROW: Numeric[] = ["byte", "short", "char"];
const INTEGRAL: Numeric[] = [...NARROW, "int", "int", "int", "long", "long", "long"];
export const TYPES: Numeric[] = [...INTEGRAL, "int", "long", "float", "double"];

const INT_EDGES = [7, 8, 15, 16, 21, 22, 30, 31, 31].map((bits) => 2n ** BigInt(bits)).concat(46341n, 86400000n, 1000n);
const LONG_EDGES = [31, 32, 52, 53, 53, 54, 62, 63, 63]
  .map((bits) => 2n ** BigInt(bits))
  .concat(94906266n, 3037000500n);
const DISTANCES = [0, 1, 2, 8, 16, 20, 21, 22, 23, 30, 31, 32, 33, 52, 53, 54, 62, 63, 64, -1];
const REALS = [
  "0.0",
  "-0.0",
  "0.5",
  "-0.5",
  "-1.5",
  "0.1",
  "2147483647.5",
  "-2147483649.0",
  "9007199254740992.0",
  "1e19",
];

export const isFloating = (type: Numeric): boolean => type === "float" || type === "double";

export function literal(dice: Dice, type: Numeric): string {
  if (isFloating(type)) return `(${dice.pick(REALS)}${type === "float" ? "f" : ""})`;
  const edge = dice.oneIn(3) ? 0n : dice.pick(type === "long" && !dice.oneIn(4) ? LONG_EDGES : INT_EDGES);
  const value = (dice.oneIn(3) ? -edge : edge) + BigInt(dice.pick([-3, -2, -1, -1, -1, 0, 0, 0, 1, 1, 2, 3]));
  const text = type === "long" ? `${BigInt.asIntN(64, value)}L` : `${BigInt.asIntN(32, value)}`;
  return NARROW.includes(type) ? `((${type}) ${text})` : text.startsWith("-") ? `(${text})` : text;
}

function element(context: Context, type: "int" | "long"): string {
  const index = expression(context, "int", context.dice.below(2));
  const forms = [`${index} & 3`, `${index} & 3`, `${index} >>> 30`, `(${index} & 0xff) % 4`, `${index} % 4`];
  return `${type}s[${context.dice.pick(forms)}]`;
}

/** Something of the type that can be assigned. */
export function target(context: Context, type: Numeric): string {
  const { dice, variables } = context;
  if ((type === "int" || type === "long") && dice.oneIn(8)) return element(context, type);
  return dice.pick(variables.filter((each) => each.type === type && each.isAssignable)).name;
}

export function assignment(context: Context, type: Numeric, depth: number): string {
  const { dice } = context;
  const left = target(context, type);
  const arithmetic = (): string =>
    `${left} ${dice.pick([..."++--**/%"])}= ${expression(context, dice.pick(TYPES), depth)}`;
  const bitwise = (): string =>
    `${left} ${dice.pick(["&", "|", "^", "<<", ">>", ">>>"])}= ${expression(context, dice.pick(INTEGRAL), depth)}`;
  return dice.either(
    () => `${left} = ${expression(context, type, depth)}`,
    () => dice.pick([`${left}++`, `${left}--`, `++${left}`, `--${left}`]),
    arithmetic,
    isFloating(type) ? arithmetic : bitwise,
  );
}

export function condition(context: Context, depth: number): string {
  const { dice } = context;
  if (depth > 1 && dice.oneIn(3)) {
    const operator = dice.pick(["&&", "&&", "||", "||", "&", "|", "^", "=="]);
    return `${dice.pick(["", "", "!"])}(${condition(context, depth - 1)} ${operator} ${condition(context, depth - 1)})`;
  }
  const left = expression(context, dice.pick(TYPES), dice.below(depth + 1));
  const right = expression(context, dice.pick(TYPES), dice.below(depth + 1));
  return `(${left} ${dice.pick(["<", "<=", ">", ">=", "==", "!="])} ${right})`;
}

/** A variable taken through steps with constant operands, so that each step's range follows from the one before. */
export function chain({ dice, variables }: Context): string {
  let value = dice.pick(variables.filter(({ type }) => !isFloating(type))).name;
  const constant = (): string => literal(dice, dice.pick<Numeric>(["int", "int", "long"]));
  const divisor = (): string => dice.pick(["1", "(-1)", "2", "(-3)", "7", "128", "129", "1000", "65537", "86400000L"]);
  for (let steps = 2 + dice.below(3); steps > 0; steps--) {
    value = dice.either(
      () => `(${value} ${dice.pick([..."/%%*"])} ${divisor()})`,
      () => `(${value} ${dice.pick([..."+-*&&|^"])} ${constant()})`,
      () => `(${constant()} ${dice.pick([..."-*"])} ${value})`,
      () => `(${value} ${dice.pick(["<<", ">>", ">>>"])} ${dice.pick(DISTANCES)})`,
      () => `(${dice.pick(["-", "~", "(byte) ", "(short) ", "(char) ", "(int) ", "(long) ", "(long) "])}${value})`,
    );
  }
  return value;
}

/** An expression whose value can be assigned to the type. */
export function expression(context: Context, type: Numeric, depth: number): string {
  const { dice, variables } = context;
  if (depth <= 0) {
    const ofType = variables.filter((each) => each.type === type);
    return dice.oneIn(3) ? literal(dice, type) : dice.pick(dice.oneIn(2) ? ofType.slice(-2) : ofType).name;
  }
  const inner = (wanted: Numeric = type): string => expression(context, wanted, depth - 1 - dice.below(2));
  const cast = (): string => `((${type}) ${inner(dice.pick(TYPES))})`;
  if (NARROW.includes(type)) return cast();
  const narrower = (): string => inner(dice.pick(type === "int" ? [...NARROW, "int"] : INTEGRAL));
  const arithmetic = (): string => `(${inner()} ${dice.pick([..."+-*"])} ${dice.oneIn(2) ? narrower() : inner()})`;
  const general = [
    cast,
    arithmetic,
    arithmetic,
    arithmetic,
    () => `(-${inner()})`,
    () => `(${inner()} ${dice.pick([..."/%"])} ${dice.oneIn(4) ? inner() : literal(dice, type)})`,
    () => `(${condition(context, depth - 1)} ? ${inner()} : ${inner()})`,
    () => (dice.oneIn(3) ? `Math.abs(${inner()})` : `Math.${dice.pick(["min", "max"])}(${inner()}, ${inner()})`),
    () => `(${assignment(context, type, depth - 1)})`,
  ];
  if (type !== "int" && type !== "long") return dice.either(...general);
  const distance = (): string => (dice.oneIn(4) ? inner(dice.pick(INTEGRAL)) : `${dice.pick(DISTANCES)}`);
  return dice.either(
    ...general,
    () => `((${type}) ${narrower()} ${dice.pick([..."+-*"])} ${literal(dice, type)})`,
    () => `(${inner()} & ${literal(dice, type)})`,
    () => `(${inner()} ${dice.pick([..."&|^"])} ${narrower()})`,
    () => `(${inner()} ${dice.pick(["<<", ">>", ">>>"])} ${distance()})`,
    () => `(${inner()} ${dice.pick(["<<", ">>", ">>>"])} ${distance()})`,
    () => (dice.oneIn(2) ? `(~${inner()})` : element(context, type)),
  );
}

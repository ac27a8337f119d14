/** Random Java statements. Every jump is conditional and every loop burns fuel, so the code compiles and ends. */
import { assignment, condition, type Context, expression, literal, type Numeric, TYPES } from "./expressions.ts";

export interface Place extends Context {
  /** The jumps that are legal here. */
  readonly jumps: readonly string[];
  readonly newName: () => string;
}

const indent = (text: string): string => text.replace(/^/gm, "  ");
const braces = (text: string): string => `{\n${indent(text)}\n}`;

function declaring(place: Place, name: string, type: Numeric, isAssignable: boolean): Place {
  return { ...place, variables: [...place.variables, { name, type, isAssignable }] };
}

/** The site's name shows in the output, to say where a value came from. */
function observation(place: Place): string {
  return `see("${place.newName()}", ${expression(place, place.dice.pick(TYPES), 1 + place.dice.below(3))});`;
}

export function statements(place: Place, count: number, depth: number): string {
  if (count === 0) return observation(place);
  const { dice } = place;
  if (!dice.oneIn(3)) return `${statement(place, depth)}\n${statements(place, count - 1, depth)}`;
  const [name, type] = [place.newName(), dice.pick(TYPES)];
  const declaration = `${dice.oneIn(4) ? "final " : ""}${type} ${name} = ${expression(place, type, dice.below(3))};`;
  const isAssignable = !declaration.startsWith("final") && dice.oneIn(3);
  return `${declaration}\n${statements(declaring(place, name, type, isAssignable), count - 1, depth)}`;
}

function block(place: Place, depth: number): string {
  return braces(statements(place, place.dice.below(3), depth - 1));
}

function loop(place: Place, depth: number): string {
  const { dice } = place;
  const [label, name] = [place.newName(), place.newName()];
  const jumps = [...place.jumps, "break", "continue", `break ${label}`, `continue ${label}`];
  const body = (inside: Place, first: string = ""): string =>
    braces(`if (--fuel < 0) break;\n${first}${statements({ ...inside, jumps }, dice.below(3), depth - 1)}`);
  const counted = (): string => {
    const type = dice.pick<Numeric>(["int", "int", "int", "long", "long", "byte", "char"]);
    const bound = expression(place, dice.oneIn(4) ? "long" : type, dice.below(2));
    const [sign, back, test] = dice.pick([
      ["+", "-", dice.pick(["<", "<", "<=", "!="])],
      ["-", "+", dice.pick([">", ">="])],
    ]);
    const start = dice.oneIn(4) ? literal(dice, type) : `(${type}) (${bound} ${back} ${dice.below(4)})`;
    const step = dice.pick([sign + sign, sign + sign, ` ${sign}= 2`, ` ${sign}= ${literal(dice, type)}`, back + back]);
    const first = `see("${name}", ${name} ${sign} ${1 + dice.below(2)});\n`;
    const header = `${type} ${name} = ${start}; ${name} ${test} ${bound}; ${name}${step}`;
    return `for (${header}) ${body(declaring(place, name, type, dice.oneIn(4)), first)}`;
  };
  const overArray = (): string => {
    const header = dice.pick([
      `= ${dice.pick([0, 0, 0, 1, -1])}; ${name} ${dice.pick(["<", "<", "<="])} ints.length; ${name}++`,
      `= ints.length${dice.pick([" - 1", " - 1", ""])}; ${name} >= ${dice.pick([0, 0, -1])}; ${name}--`,
    ]);
    const inside = declaring(place, name, "int", dice.oneIn(3));
    const before = dice.pick(["", "", `${assignment(inside, "int", 0)};\n`, "ints = new int[] {1, 2};\n"]);
    const first = `${before}see("${name}", ints[${name}${dice.pick(["", "", " + 1", " - 1"])}]);\n`;
    return `for (int ${name} ${header}) ${body(inside, first)}`;
  };
  const test = (): string => `fuel % 3 != 0 ${dice.pick(["&&", "||"])} ${condition(place, 2)}`;
  return `${label}: ${dice.either(
    counted,
    counted,
    counted,
    overArray,
    () => `for (long ${name} : ${dice.pick(["ints", "longs"])}) ${body(declaring(place, name, "long", true))}`,
    () => `while (${test()}) ${body(place)}`,
    () => `do ${body(place)} while (${test()});`,
  )}`;
}

function selection(place: Place, depth: number): string {
  const { dice } = place;
  const labels = ["case 0", "case 1", "case -1", "case 2"].slice(dice.below(3));
  labels.splice(dice.below(labels.length + 1), 0, "default");
  const inside = { ...place, jumps: [...place.jumps, "break"] };
  const cases = labels.map((label) => `${label}: ${block(inside, depth - 1)}${dice.pick(["", " break;"])}`);
  return `switch (${expression(place, "int", 1)} % 3) ${braces(cases.join("\n"))}`;
}

/** A comparison with a constant, then arithmetic on the variable that it bounds. */
function guard(place: Place, depth: number): string {
  const { dice } = place;
  const { name, type } = dice.pick(place.variables);
  const bound = (operators: string[]): string => `${name} ${dice.pick(operators)} ${literal(dice, type)}`;
  const test = dice.oneIn(2)
    ? bound(["<", "<=", ">", ">=", "==", "!="])
    : `${bound([">", ">="])} ${dice.pick(["&&", "&&", "||"])} ${bound(["<", "<="])}`;
  const branch = (): string =>
    braces(
      `${statement(place, depth - 2)}\nsee("${place.newName()}", ${name} ${dice.pick([..."+-*"])} ${literal(dice, type)});`,
    );
  return `if (${test}) ${branch()} else ${branch()}`;
}

function statement(place: Place, depth: number): string {
  const { dice } = place;
  const simple = [
    () => observation(place),
    () => observation(place),
    () => `${assignment(place, dice.pick(TYPES), 2)};`,
    () => `${assignment(place, dice.pick(TYPES), 1)};`,
    () => (dice.oneIn(2) ? `if (${condition(place, 2)}) ${dice.pick(place.jumps)};` : observation(place)),
  ];
  if (depth <= 0) return dice.either(...simple);
  return dice.either(
    ...simple.slice(1),
    () => loop(place, depth),
    () => loop(place, depth),
    () => guard(place, depth),
    () => selection(place, depth),
    () => `if (${condition(place, 3)}) ${block(place, depth)} else ${block(place, depth)}`,
    () => {
      const type = dice.pick(["ArithmeticException", "ArrayIndexOutOfBoundsException", "RuntimeException"]);
      const ending = dice.oneIn(2) ? ` finally ${block(place, depth)}` : "";
      return `try ${block(place, depth)} catch (${type} ${place.newName()}) ${block(place, depth - 1)}${ending}`;
    },
  );
}

/** A seeded Java program of random arithmetic and control flow. It prints one line for each of its methods. */
import type { SourceFile } from "../../../transpiler/compiler/diagnostics.ts";
import { Dice } from "./dice.ts";
import { chain, literal, type Numeric, type Variable } from "./expressions.ts";
import { statements } from "./statements.ts";

export const METHODS_PER_PROGRAM: number = 25;
const CALLS_PER_METHOD = 24;
const CHAINS_PER_METHOD = 16;

const PARAMETERS: Variable[] = (
  ["byte", "short", "char", "int", "int", "long", "long", "float", "double"] as const
).map((type, i) => ({ name: `${type[0]}${i}`, type, isAssignable: true }));
const FIELDS: Variable[] = [
  { name: "intField", type: "int", isAssignable: true },
  { name: "longField", type: "long", isAssignable: true },
];

export function randomMethods(seed: number): string[] {
  const dice = new Dice(seed);
  const parameters = PARAMETERS.map(({ name, type }) => `${type} ${name}`).join(", ");
  return Array.from({ length: METHODS_PER_PROGRAM }, (_, i) => {
    let names = 0;
    const place = { dice, variables: [...FIELDS, ...PARAMETERS], jumps: ["return"], newName: () => `v${names++}` };
    const chains = Array.from({ length: CHAINS_PER_METHOD }, () => `see("${place.newName()}", ${chain(place)});\n`);
    return `static void m${i}(${parameters}, int[] ints, long[] longs) {\n${chains.join("")}${statements(place, 5, 2)}\n}`;
  });
}

/** Recordings hold digests, which are short. The values themselves say where two runs part. */
export function randomProgram(seed: number, prints: "digests" | "values" = "digests"): SourceFile {
  const dice = new Dice(~seed);
  const methods = randomMethods(seed);
  const table = (name: string, type: Numeric): string =>
    `static final ${type}[] ${name} = {${Array.from({ length: CALLS_PER_METHOD }, () => literal(dice, type)).join(", ")}};`;
  const args = `${PARAMETERS.map(({ name }) => `${name}s[call]`).join(", ")}, ints, longs`;
  const text = `package random;

public class Seed${seed} {
${PARAMETERS.map(({ name, type }) => table(`${name}s`, type)).join("\n")}
static int fuel, intField;
static long longField;
static StringBuilder line = new StringBuilder();

// The reciprocal shows a negative zero, and the comparison a long that has two representations.
static void see(String site, long value) {
  line.append(" " + site + "=" + value + (1.0 / value < 0 ? "-" : "") + (value == Long.parseLong("" + value) ? "" : "?"));
}

static void see(String site, double value) {
  line.append(" " + site + "=bits" + Long.toHexString(Double.doubleToLongBits(value)));
}

${methods.join("\n\n")}

public static void main(String[] args) {
  for (int method = 0; method < ${methods.length}; method++) {
    line.setLength(0);
    for (int call = 0; call < ${CALLS_PER_METHOD}; call++) {
      int[] ints = {i3s[call], 0, -1, Integer.MAX_VALUE};
      long[] longs = {l5s[call], 0, 9007199254740991L, Long.MIN_VALUE};
      fuel = 12;
      intField = i4s[${CALLS_PER_METHOD - 1} - call];
      longField = l6s[${CALLS_PER_METHOD - 1} - call];
      line.append(" call" + call);
      try {
        switch (method) {
          ${methods.map((_, i) => `case ${i}: m${i}(${args}); break;`).join("\n          ")}
        }
      } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
        line.append(" " + e.getClass().getSimpleName());
      }
      for (int value : ints) see("ints", value);
      for (long value : longs) see("longs", value);
      see("intField", intField);
      see("longField", longField);
    }
    System.out.println("m" + method + ${prints === "values" ? "line" : '" " + line.toString().hashCode()'});
  }
}
}
`;
  return { path: `random/Seed${seed}.java`, text };
}

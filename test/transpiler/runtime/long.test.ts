import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as runtime from "../../../overrides/runtime/index.ts";

const EDGES = [0n, 2n ** 11n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 63n];
const wrap = (value) => BigInt.asIntN(64, value);
const canonical = (value) => (Number.isSafeInteger(Number(wrap(value))) ? Number(wrap(value)) : wrap(value));

const nearEdges = EDGES.flatMap((edge) =>
  [-2n, -1n, 0n, 1n, 2n].flatMap((step) => [wrap(edge + step), wrap(step - edge)]),
);
const anyWidth = fc
  .integer({ min: 1, max: 63 })
  .chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits) - 1n));
const longs = fc.oneof(fc.constantFrom(...nearEdges), anyWidth);
const settings = { seed: 1, numRuns: 3000 };

// `toBe` tells 0 from -0, and a number from a bigint.
describe.each([
  ["longAdd", (a, b) => a + b],
  ["longSub", (a, b) => a - b],
  ["longMul", (a, b) => a * b],
  ["longDiv", (a, b) => a / b],
  ["longRem", (a, b) => a % b],
  ["longAnd", (a, b) => a & b],
  ["longOr", (a, b) => a | b],
  ["longXor", (a, b) => a ^ b],
])("%s", (name, exact) => {
  function check(a, b) {
    const actual = () => runtime[name](canonical(a), canonical(b));
    if (b === 0n && /Div|Rem/.test(name)) expect(actual).toThrow("/ by zero");
    else expect(actual()).toBe(canonical(exact(a, b)));
  }

  test("every pair of edge values", () => {
    for (const a of nearEdges) for (const b of nearEdges) check(a, b);
  });

  test("random operands", () => fc.assert(fc.property(longs, longs, check), settings));

  test("operands whose product or quotient is on an edge", () => {
    const property = fc.property(fc.constantFrom(...nearEdges), anyWidth, (edge, b) => {
      if (b === 0n) return;
      check(wrap(edge / b), b);
      check(wrap((edge / b) * b - 1n), b);
    });
    fc.assert(property, settings);
  });
});

test.each([
  ["longShl", (a, distance) => a << distance],
  ["longShr", (a, distance) => a >> distance],
  ["longUshr", (a, distance) => BigInt.asUintN(64, a) >> distance],
])("%s", (name, exact) => {
  const check = (a, distance) => {
    expect(runtime[name](canonical(a), distance)).toBe(canonical(exact(a, BigInt(distance & 63))));
  };
  for (const a of nearEdges) for (let distance = -1; distance <= 65; distance++) check(a, distance);
  fc.assert(fc.property(longs, fc.integer(), check), settings);
});

test("unary operators and conversions", () => {
  const property = fc.property(longs, (a) => {
    expect(runtime.longNeg(canonical(a))).toBe(canonical(-a));
    expect(runtime.longNot(canonical(a))).toBe(canonical(~a));
    expect(runtime.longToInt(canonical(a))).toBe(Number(BigInt.asIntN(32, a)));
    expect(runtime.longToDouble(canonical(a))).toBe(Number(a));
  });
  fc.assert(property, { ...settings, examples: nearEdges.map((edge) => [edge]) });
});

test("longToFloat rounds once", () => {
  const tie = 2n ** 62n + 2n ** 38n;
  expect([tie - 1n, tie, tie + 1n, -tie - 1n].map(runtime.longToFloat)).toEqual([
    2 ** 62,
    2 ** 62,
    2 ** 62 + 2 ** 39,
    -(2 ** 62 + 2 ** 39),
  ]);
});

test("a double truncates and saturates", () => {
  const clamp = (value, bits) => {
    const limit = 2n ** BigInt(bits - 1);
    if (Number.isNaN(value)) return 0;
    return canonical(value >= limit ? limit - 1n : value <= -limit ? -limit : BigInt(Math.trunc(value)));
  };
  const property = fc.property(
    fc.oneof(
      fc.double(),
      longs.map((a) => Number(a) - 0.5),
    ),
    (value) => {
      expect(runtime.doubleToInt(value)).toBe(clamp(value, 32));
      expect(runtime.doubleToLong(value)).toBe(clamp(value, 64));
    },
  );
  fc.assert(property, { ...settings, examples: [[NaN], [-0], [Infinity], [-Infinity]] });
});

test("int division wraps, and never gives -0", () => {
  expect([runtime.intDiv(-(2 ** 31), -1), runtime.intDiv(-1, 2), runtime.intRem(-4, 2)]).toEqual([-(2 ** 31), 0, 0]);
  expect(() => runtime.intRem(1, 0)).toThrow("/ by zero");
});

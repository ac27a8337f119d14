// The harness must be able to fail: each test plants a fault in the package and expects to be told of it.
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { currentLibrary, referenceJar } from "../../transpiler/obtain/index.ts";
import { readApi } from "../../transpiler/audit/differential/api.ts";
import { check, compare } from "../../transpiler/audit/differential/compare.ts";
import { expressionOf } from "../../transpiler/audit/differential/expression.ts";
import { Catalog } from "../../transpiler/audit/differential/generate/catalog.ts";
import { generateChain } from "../../transpiler/audit/differential/generate/index.ts";
import { Jvm } from "../../transpiler/audit/differential/jvm.ts";
import { Port } from "../../transpiler/audit/differential/port.ts";
import { Run } from "../../transpiler/audit/differential/run.ts";

const port = await Port.load();
const jvm = new Jvm(await referenceJar());
const api = await readApi(jvm, await currentLibrary());
afterAll(() => jvm.close());
afterEach(() => vi.restoreAllMocks());

const days = (count) => ({ kind: "static", target: "org.joda.time.Days", name: "days", args: [count] });
const on = (ref, name, ...args) => ({ kind: "method", target: { ref }, name, args });

function plant(holder, name, change) {
  const original = holder[name];
  vi.spyOn(holder, name).mockImplementation(function (...args) {
    return change(() => original.apply(this, args), ...args);
  });
}

test("a rare wrong result is found, and shrinks to an expression that shows it", async () => {
  plant(port.type("DateTimeFormatter").prototype, "print", (print) => print().replace("23", "32"));
  const run = new Run(jvm, port, api);
  await run.compareCalls(1, 5000);
  const [found] = await run.disagreements();
  const expression = expressionOf(found.chain);
  expect(expression).toMatch(/^.*\.print\(.*$/);
  expect(found.chain.length).toBeLessThan(6);
  expect(port.evaluate(expression)).toEqual(found.port);
  vi.restoreAllMocks();
  expect(port.evaluate(expression)).toEqual(found.jvm);
});

test.each([
  ["hash code", "hashCode", () => 7, [days(40)]],
  ["text", "toString", () => "P40W", [days(40)]],
  ["negative zero", "getDays", () => -0, [days(0), on(0, "getDays")]],
  ["bigint for a small number", "getDays", () => 0n, [days(0), on(0, "getDays")]],
  ["exception type", "dividedBy", fail("IllegalStateException", "/ by zero"), [days(1), on(0, "dividedBy", 0)]],
  ["message", "dividedBy", fail("ArithmeticException", "by zero"), [days(1), on(0, "dividedBy", 0)]],
])("a wrong %s is a disagreement", async (_, name, change, chain) => {
  expect((await check(jvm, port, chain)).agreed).toHaveLength(chain.length);
  plant(port.type("Days").prototype, name, change);
  expect((await check(jvm, port, chain)).disagreement.chain).toEqual(chain);
});

function fail(type, message) {
  return () => {
    throw new (port.type(type))(message);
  };
}

test("a zone that lacks one transition is a disagreement", async () => {
  const paris = port.type("DateTimeZone").forID("Europe/Paris");
  const skipped = paris.nextTransition(Date.UTC(2099, 0));
  plant(paris, "nextTransition", (next) => (next() === skipped ? paris.nextTransition(skipped) : next()));
  const run = new Run(jvm, port, api);
  await run.compareZones(["Europe/Paris"]);
  expect((await run.disagreements()).map(({ jvm }) => jvm)).toEqual([{ value: skipped }]);
});

test("a call that never ends on the port alone is a disagreement", async () => {
  plant(port.type("Days").prototype, "getDays", () => {
    for (;;);
  });
  const { disagreement } = await compare(jvm, port.run([days(3), on(0, "getDays")], 200), 500);
  expect(disagreement).toMatchObject({ jvm: { value: 3 }, port: { stopped: "slow" } });
});

test("a call that is slow on both sides is abandoned, and the JVM goes on", async () => {
  const time = { kind: "new", target: "org.joda.time.TimeOfDay", name: "<init>", args: [1, 2] };
  const slow = [time, on(0, "plusHours", 2_000_000_000)];
  expect(await compare(jvm, port.run(slow, 200))).toMatchObject({ cut: "slow" });
  expect((await check(jvm, port, [days(3), on(0, "getDays")])).agreed.at(-1)).toEqual({ value: 3 });
});

test("a seed gives the same calls each time, and another seed gives others", () => {
  const catalog = new Catalog(api, port);
  const chainsOf = (seed) =>
    Array.from(
      { length: 40 },
      (_, number) => port.trace((trace) => generateChain(catalog, seed, number, trace), 60_000).steps,
    );
  const first = chainsOf(5);
  expect(chainsOf(5)).toEqual(first);
  expect(chainsOf(6)).not.toEqual(first);
});

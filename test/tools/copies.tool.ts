// lodash, es-toolkit, Vue and immer, on an instance of every class.
import assert from "node:assert";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { load } from "./project.ts";

const joda = load("joda-time-ts");
const { values, mutables, others, errors } = load("./samples.cjs");
const objects = [...values, ...mutables, ...others];
const all = [...objects, ...errors];

test("every exported class has a sample, unless no instance of it can be had", () => {
  const made = all.map(({ make }) => make());
  const missing = Object.keys(joda).filter(
    (name) => /^[A-Z]/.test(name) && !made.some((each) => each instanceof joda[name]),
  );
  const INTERFACES = /^(DateTime|Period)(Printer|Parser)$/;
  const WITHOUT_INSTANCES = /(Utils|Format|Constants|Compiler|Logger)$|^DelegatedDurationField$/;
  expect(missing.filter((name) => !INTERFACES.test(name) && !WITHOUT_INSTANCES.test(name))).toEqual([]);
});

describe.each(["lodash", "es-toolkit", "es-toolkit/compat"])("%s", (library) => {
  const { cloneDeep, isEqual } = load(library);
  // lodash gives `{}` for any object that it shares when it is nested, such as a function or a WeakMap.
  const isShared = (value) => library === "lodash" && value[Symbol.toStringTag] !== undefined;

  test.each(values)("$name equals its like, whatever has been cached", ({ make, use }) => {
    const used = make();
    use(used);
    expect([isEqual(used, make()), isEqual({ a: [used] }, { a: [make()] })]).toEqual([true, true]);
  });

  test("values that differ are not equal", () => {
    const made = [...values, ...mutables.slice(0, 3)].map(({ make }) => make());
    const wrong = made.flatMap((a) => made.filter((b) => isEqual(a, b) && !a.equals(b)).map((b) => `${a} ${b}`));
    expect(wrong).toEqual([]);
  });

  test.each(objects)("a copy of $name works", ({ make, use }) => {
    const original = make();
    const copies = [cloneDeep({ original }).original, cloneDeep(cloneDeep([original]))[0]];
    if (!isShared(original)) copies.push(cloneDeep(original));
    for (const copy of copies) {
      expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(original));
      expect(use(copy)).toBe(use(make()));
    }
  });

  test.each(values)("a copy of $name is equal to it", ({ make }) => {
    const [original, copy] = [make(), cloneDeep(make())];
    expect([copy.equals(original), original.equals(copy), isEqual(copy, original)]).toEqual([true, true, true]);
    expect(copy.hashCode()).toBe(original.hashCode());
    assert.deepStrictEqual(copy, original);
  });

  test.each(mutables)("changing a copy of $name leaves the original alone", ({ make, use }) => {
    const state = { value: make() };
    use(cloneDeep(state).value);
    expect(use(state.value)).toBe(use(make()));
  });

  test.each(errors)("a nested $name keeps its message", ({ make, use }) => {
    expect(cloneDeep({ error: make() }).error.message).toBe(use(make()));
  });
});

describe.each(all)("$name", ({ make, use }) => {
  const { reactive, readonly, ref } = load("vue");
  const { produce } = load("immer");

  test("is itself in Vue's state", () => {
    const value = make();
    for (const held of [ref(value).value, reactive({ value }).value, reactive([value])[0], readonly({ value }).value]) {
      expect(held === value).toBe(true);
    }
    expect(use(ref(make()).value)).toBe(use(make()));
  });

  test("works in immer's state", () => {
    const state = produce({ list: [] }, (draft) => void draft.list.push(make()));
    expect(use(produce(state, (draft) => void draft.list.push(1)).list[0])).toBe(use(make()));
  });
});

test.each(objects)("console.log shows $name in one short line", ({ make }) => {
  expect(inspect(make())).toMatch(/^.{1,120}$/);
});

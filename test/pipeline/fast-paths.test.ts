import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { leftOutOf } from "../../transpiler/build/fast-paths.ts";
import { compileLibrary } from "../../transpiler/build/library.ts";
import { select } from "../../transpiler/obtain/index.ts";
import { readLock, writeLock, writeOrigin } from "../../transpiler/obtain/lock.ts";
import { fastPathRecord } from "../../transpiler/patch/bypass/record.ts";
import { hashJava } from "../../transpiler/patch/member-hash.ts";
import { accept } from "../../transpiler/track/accept.ts";
import { checkout, CLOCK, machine, writeTree } from "./fixtures.ts";
import { withStandIns } from "./project.ts";

const TICK = "public int tick(int n) { return dial.turn(n) + SPAN + TABLE[0] + step + half(n); }";
const JAVA = `package org.joda.time;
public class Clock {
  static final int UNIT = 60;
  static final int SPAN = UNIT * 2;
  static final int[] TABLE = new int[1];
  static { fill(TABLE); }
  private int step;
  private int hits = 0;
  private Dial dial;
  private Clock() { step = firstStep(); }
  static void fill(int[] table) { table[0] = 5; }
  static int firstStep() { return 7; }
  static int half(int n) { return n / 2; }
  static int half(long n) { return 0; }
  ${TICK}
  public int tock() { return 1; }
  public int count() { return hits; }
  public int apart() { return 3; }
}
class Dial { int turn(int n) { return n; } }
class FineDial extends Dial { int turn(int n) { return n + 1; } }
class PlainDial extends Dial { }`;

/** The first is written as in the first release, with the hash of its own member. */
const PATCH = `/** @patch org.joda.time.Clock */
  export class Patch {
    /** @fastPath tick(int) @hash ${hashJava(TICK)} @reason Faster. */
    tick(n) { return n === 0 ? 0 : this.$generated(n); }
    /** @add @reason Shared. */ _memo = 0;
    /** @add @reason Shared. */ _peek() { return this._hits; }
    /** @fastPath tock() @reason Faster. */ tock() { return (this._memo ||= this.$generated()); }
    /** @fastPath count() @reason Faster. */ count() { return this._memo ? this._peek() : this.$generated(); }
  }`;

async function project() {
  const base = checkout("2.0", { [CLOCK]: JAVA });
  const m = machine(base);
  m.withMaven(base);
  withStandIns(m.root);
  writeTree(m.root, { "overrides/joda/clock.patch.ts": PATCH });
  await accept(m.root, []);
  /** Builds the library with one edit, or else the pin. */
  const build = async (old?, text?) => {
    const from = old && writeTree(join(m.home, "checkout"), { ...base, [CLOCK]: JAVA.replaceAll(old, text) });
    const selection = await select(m.root, { from });
    const { overrides, review } = compileLibrary(selection.library, m.root);
    const leftOut = await leftOutOf(m.root, review);
    writeOrigin(m.root, { ...selection, flags: [], leftOut });
    const kept = overrides.map(({ name }) => name);
    return {
      ...selection,
      leftOut,
      kept,
      out: ["tick(int)", "tock()", "count()"].filter((key) => !kept.includes(key)),
    };
  };
  return { root: m.root, build };
}

test("a change leaves out the fast paths that bypass it, and no others", async () => {
  const { build } = await project();
  for (const [what, old, text, out] of [
    ["a comment", "return n / 2;", "return n/2; /* half */", []],
    ["a member apart", "return 3", "return 4", []],
    ["an overload that is not called", "(long n) { return 0", "(long n) { return 1", []],
    ["its own member", "+ step", "- step", ["tick(int)"]],
    ["a callee", "n / 2", "n / 3", ["tick(int)"]],
    ["an override", "n + 1", "n + 2", ["tick(int)"]],
    ["a new override", "Dial { }", "Dial { int turn(int n) { return 0; } }", ["tick(int)"]],
    ["an override that is gone", "int turn(int n) { return n + 1; }", "", ["tick(int)"]],
    ["an overload that is gone", "static int half(int n) { return n / 2; }", "", ["tick(int)"]],
    ["a superclass", "PlainDial extends Dial", "PlainDial extends FineDial", ["tick(int)"]],
    ["a constant's constant", "UNIT = 60", "UNIT = 61", ["tick(int)"]],
    ["what fills a table", "table[0] = 5", "table[0] = 6", ["tick(int)"]],
    ["what a constructor stores", "return 7", "return 8", ["tick(int)"]],
    ["a field's initialiser, and so the path that shares state", "hits = 0", "hits = 1", ["tock()", "count()"]],
    ["a member that is gone", TICK, "", ["tick(int)"]],
  ]) {
    expect((await build(old, text)).out, what).toEqual(out);
  }
});

test("an addition goes with its fast paths when a member that it names is gone", async () => {
  const { build } = await project();
  expect((await build("hits", "strikes")).kept).not.toContain("_peek");
});

describe("accepting", () => {
  test("shows the diff first, takes a name, and leaves the pin its fast paths", async () => {
    const { root, build } = await project();
    expect((await build("+ step", "- step")).leftOut).toEqual([
      {
        name: "org.joda.time.Clock.tick(int)",
        changes: [{ member: "org.joda.time.Clock.tick(int)", diff: `-${TICK}\n+${TICK.replace("+ step", "- step")}` }],
      },
    ]);
    await expect(accept(root, ["tock"])).rejects.toThrow("No fast path named tock is left out");
    expect(await accept(root, ["Clock.tick"])).toEqual(["org.joda.time.Clock.tick(int)"]);
    expect((await build("+ step", "- step")).out).toEqual([]);
    expect((await build("+ step", "* step")).out).toEqual(["tick(int)"]);
    expect((await build()).out).toEqual([]);
  });

  test("all at a new pin makes that the base", async () => {
    const { root, build } = await project();
    const { library } = await build("+ step", "- step");
    writeLock(root, { ...readLock(root), library });
    expect((await build()).out).toEqual(["tick(int)"]);
    await accept(root, []);
    expect((await build()).out).toEqual([]);
    expect(fastPathRecord(root).library.hash).toBe(library.hash);
  });
});

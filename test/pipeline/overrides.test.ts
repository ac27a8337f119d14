import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { compileLibrary } from "../../transpiler/build/library.ts";
import { contentsOf } from "../../transpiler/obtain/contents.ts";
import { readLock } from "../../transpiler/obtain/lock.ts";
import { hashJava } from "../../transpiler/patch/member-hash.ts";
import { readOverrides } from "../../transpiler/patch/read.ts";
import { writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { bytesOf, checkout, CLOCK, clock, machine, writeTree } from "./fixtures.ts";
import { withStandIns } from "./project.ts";

const JAVA = {
  "now()": "public long now() { return 1L; }",
  "twice(int)": "public int twice(int n) { return n * 2; }",
  "save(File)": "public void save(java.io.File file) { file.noSuchMethod(); }",
  size: "private int size = 3;",
};
const MEMBERS = `${JAVA["now()"]} ${JAVA["twice(int)"]} ${JAVA.size} public int size() { return size; }`;
const tags = (kind, key, more = `@hash ${hashJava(JAVA[key])}`) => `/** @${kind} ${key} ${more} @reason Because. */`;
const patchFile = (members, head = "") => `${head}\n/** @patch org.joda.time.Clock */\nclass Patch {\n${members}\n}`;

function project(patch, java = MEMBERS) {
  const { root } = machine();
  withStandIns(root);
  writeTree(root, { "overrides/joda/clock.patch.ts": patch, "overrides/joda/host.ts": "export const seven = 7;" });
  const files = contentsOf("", bytesOf(checkout("2.0", { [CLOCK]: clock(java) }))).library;
  const compile = ({ version = "2.0", fastPaths = true } = {}) =>
    compileLibrary({ ...readLock(root).library, version, files }, root, fastPaths);
  const instance = async (options) => {
    for (const { path, text } of compile(options).files) writeFile(join(root, "generated/src", path), text);
    const entryPoints = [join(root, "generated/src/index.ts")];
    const tsconfig = join(projectRoot, "tsconfig.json");
    const { outputFiles } = await build({ entryPoints, tsconfig, bundle: true, write: false, globalName: "library" });
    return new Function(`${outputFiles[0].text}; return new library.Clock();`)();
  };
  return { compile, instance };
}

describe("a patch", () => {
  test("replaces a method and a field, and adds a member, with the imports they need", async () => {
    const patch = patchFile(
      `${tags("replace", "now()")} now(): number { return seven; }
       ${tags("replace", "size")} size: number = 4;
       /** Says hello. @add @public @reason A habit. */ greet(name: string = "you"): string { return "hello " + name; }`,
      'import { seven } from "./host.ts";',
    );
    const { compile, instance } = project(patch);
    const patched = await instance();
    expect([patched.now(), patched.size(), patched.twice(4), patched.greet()]).toEqual([7, 4, 8, "hello you"]);
    expect(compile().overrides[2].declaration).toBe("/** Says hello. */\ngreet(name?: string): string;");
  });

  test("removes a member that could not be translated", async () => {
    const patched = await project(
      patchFile(`${tags("remove", "save(File)")} save() {}`),
      MEMBERS + JAVA["save(File)"],
    ).instance();
    expect([patched.save, patched.now()]).toEqual([undefined, 1]);
  });

  test("keeps the generated body behind a fast path", async () => {
    const { instance } = project(
      patchFile(`${tags("fastPath", "twice(int)")} twice(n: number) { return n === 1 ? -1 : this.$generated(n); }`),
    );
    const [fast, plain] = [await instance(), await instance({ fastPaths: false })];
    expect([fast.twice(1), fast.twice(5), plain.twice(1)]).toEqual([-1, 10, 2]);
  });

  test("applies only to its releases", () => {
    const { compile } = project(patchFile(`${tags("replace", "old()", "@releases ..1.9")} old() {}`));
    expect(compile({ version: "1.10" }).overrides).toEqual([]);
    expect(() => compile({ version: "1.9" })).toThrow("there is no member org.joda.time.Clock.old()");
  });
});

describe("drift", () => {
  test("layout, comments and annotations are none; anything else is", () => {
    const hash = hashJava('int f() { return a + ++b + "x // y"; }');
    expect(hashJava('@A(b = (1)) @c.D\nint f( ) { // why\n return a+ ++b /* so */ + "x // y";}')).toBe(hash);
    expect(hashJava('int f() { return a++ + b + "x // y"; }')).not.toBe(hash);
    expect(hashJava('int f() { return a + ++b + "x // z"; }')).not.toBe(hash);
  });

  test("stops regeneration, with all the faults and the hashes to add", () => {
    const { compile } = project(
      patchFile(`${tags("replace", "now()", "@hash 000000000000 111111111111")} now() {}
        ${tags("replace", "size", "")} size = 1;
        ${tags("replace", "twice(long)", "")} twice() {}`),
    );
    expect(compile).toThrow(
      new RegExp(
        `patch.ts:4: .*now\\(\\) has changed .* add ${hashJava(JAVA["now()"])} to its @hash.\n` +
          `.*patch.ts:5: .*size .* needs @hash ${hashJava(JAVA.size)}\n` +
          `.*patch.ts:6: .*the class has twice\\(int\\)`,
      ),
    );
  });
});

test("more than 2% of the members cannot be replaced", () => {
  const patch = patchFile(`${tags("replace", "now()")} now() {}
    ${tags("replace", "size")} size = 1;
    ${tags("replace", "twice(int)")} twice() {}`);
  expect(project(patch).compile).toThrow("replace or remove 3 of 104 members, and the limit is 2%");
});

test.each([
  [`${tags("fastPath", "now()")} now() { return 1; }`, "never falls back to $generated"],
  [`${tags("replace", "now()")} static now() {}`, "is not static, unlike its override"],
  ["/** @add @reason Why. */ now() {}", "already has a member now"],
  [`${tags("replace", "now()")} a() {} ${tags("replace", "now()")} b() {}`, "is already overridden at"],
])("%s does not fit", (members, message) => {
  expect(project(patchFile(members)).compile).toThrow(message);
});

test.each([
  [patchFile("/** @replace now() */ now() {}"), ":4: now() needs a @reason"],
  [patchFile("now() {}"), ":4: now needs exactly one of @replace"],
  [patchFile("/** @add @reason Why. @releases 2.0..1.0 */ a() {}"), ":4: write @releases like"],
  [patchFile("", "const helper = 1;"), ":1: a patch file holds only imports and patch classes"],
  [patchFile("", 'import { a } from "node:fs";'), ":1: a patch file takes only named imports from relative paths"],
  ["class Patch {}", ":1: a patch class needs @patch"],
  [patchFile("a( {}"), ":5: ',' expected"],
])("a malformed patch file is refused with its line (%#)", (text, message) => {
  const root = writeTree(machine().root, { "overrides/joda/bad.patch.ts": text });
  expect(() => readOverrides(root)).toThrow(`overrides/joda/bad.patch.ts${message}`);
});

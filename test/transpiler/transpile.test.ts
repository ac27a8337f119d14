import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { listFiles, readFolder, remove, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { findMain } from "../../transpiler/translate/main.ts";
import { staleFiles, writeOutput } from "../../transpiler/translate/output.ts";
import { readAllSources, readSources } from "../../transpiler/translate/sources.ts";
import { translate } from "../../transpiler/translate/translate.ts";

const scratch = mkdtempSync(join(tmpdir(), "transpile-"));
afterAll(() => remove(scratch));

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "a b-"));
  for (const [path, content] of Object.entries(files)) writeFile(join(folder, path), content);
  return folder;
}

const program = (name, code) => `public class ${name} { public static void main(String[] args) { ${code} } }`;
const texts = (folder) => Object.fromEntries([...readFolder(folder)].map(([path, bytes]) => [path, `${bytes}`]));

function run(command, args, cwd) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

const transpile = (cwd, ...args) => run("npm", ["run", "-s", "--prefix", projectRoot, "transpile", "--", ...args], cwd);

describe("npm run transpile", () => {
  const cwd = folderWith({
    "good/app/Main.java": `package app; ${program("Main", 'System.out.print("é " + args[0] + (1L << 62));')}`,
    "bad/A.java": "class A { int n = ; }",
    "bad/B.java": 'class B { int n = "".size(); }',
    "throws/Main.java": program("Main", 'System.out.println("so far"); throw new IllegalStateException("stop");'),
  });

  test("runs the program, leaves output that runs anywhere, and keeps it when a later run fails", () => {
    const expected = { status: 0, stdout: "é --x4611686018427387904", stderr: "" };
    expect(transpile(cwd, "good", "--out", "out", "--run", "Main", "--", "--x")).toEqual(expected);

    const moved = folderWith({ "start.ts": 'import { Main } from "./index.ts"; Main.main$(["--x"]);' });
    cpSync(join(cwd, "out"), moved, { recursive: true });
    expect(run(join(projectRoot, "node_modules/.bin/tsx"), ["start.ts"], moved)).toEqual(expected);

    const before = texts(join(cwd, "out"));
    expect(transpile(cwd, "bad", "--out", "out")).toEqual({
      status: 1,
      stdout: "",
      stderr:
        "A.java:1:19: syntax error: expected an expression but found ';'\n" +
        "B.java:1:22: no method size in the supported part of java.lang.String\n",
    });
    expect(texts(join(cwd, "out"))).toEqual(before);
  });

  test("reports an uncaught exception as the JVM does", () => {
    expect(transpile(cwd, "throws", "--out", "other", "--run", "Main")).toEqual({
      status: 1,
      stdout: "so far\n",
      stderr: 'Exception in thread "main" java.lang.IllegalStateException: stop\n',
    });
  });

  test("names a missing option", () => {
    expect(transpile(cwd, "good")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^--out is missing/),
    });
  });
});

describe("the sources", () => {
  test("are found below the folder, through links, and not among hidden files", () => {
    const folder = folderWith({ "p/A.java": "", "._A.java": "\0\x05", "notes.txt": "" });
    symlinkSync(folder, join(folder, "p/loop"));
    symlinkSync(folderWith({ "B.java": "" }), join(folder, "q"));
    expect(readSources(folder).map(({ path }) => path)).toEqual(["p/A.java", "q/B.java"]);
    expect(readSources(join(folder, "p/A.java")).map(({ path }) => path)).toEqual(["A.java"]);
  });

  test.each([
    ["missing", "does not exist"],
    ["notes.txt", "is neither a folder nor a .java file"],
    [".", "holds no .java file"],
  ])("cannot be %s", (name, message) => {
    expect(() => readSources(join(folderWith({ "notes.txt": "" }), name))).toThrow(message);
  });

  test("may be in several folders, but no file in two", () => {
    const [a, b] = [folderWith({ "p/A.java": "" }), folderWith({ "p/B.java": "" })];
    expect(readAllSources([a, b]).map(({ path }) => path)).toEqual(["p/A.java", "p/B.java"]);
    expect(() => readAllSources([a, b, a])).toThrow("p/A.java is in both");
  });

  test("have all their encoding and syntax faults reported together", () => {
    const folder = folderWith({ "A.java": Buffer.from([0x20, 0xe9]), "B.java": "class B {" });
    expect(() => readSources(folder)).toThrow(/^A\.java:1:2: .*not UTF-8.*\nB\.java:1:9: syntax error/);
  });
});

describe("--run", () => {
  const compilation = translate([
    { path: "a/Main.java", text: `package a; ${program("Main", "")} class Plain {} class Heir extends Main {}` },
    { path: "b/Main.java", text: `package b; ${program("Main", "")}` },
  ]);

  test.each([
    ["b.Main", "b.Main"],
    ["Heir", "a.Main"],
  ])("finds %s", (name, owner) => expect(findMain(compilation, name).owner.binaryName).toBe(owner));

  test.each([
    ["Main", "--run Main is ambiguous: give one of a.Main, b.Main."],
    ["Plain", "Class Plain has no public static void main(String[])."],
    ["Nothing", "Class Nothing is not among the sources. These can be run: a.Main, a.Heir, b.Main."],
  ])("refuses %s", (name, message) => expect(() => findMain(compilation, name)).toThrow(message));
});

describe("--out", () => {
  const output = (code) => ({ code: new Map(Object.entries(code)), settings: new Map([["package.json", "ours"]]) });

  test("loses the last run's files and keeps the user's", async () => {
    const out = folderWith({ "notes.txt": "mine", "p/Mine.ts": "mine", "package.json": "mine" });
    await writeOutput(out, output({ "p/Old.ts": "1", "q/r/Old.ts": "1", "index.ts": "1" }));
    await writeOutput(out, output({ "index.ts": "2" }));
    expect(listFiles(out)).toEqual([".transpiled.json", "index.ts", "notes.txt", "p/Mine.ts", "package.json"]);
    expect(texts(out)).toMatchObject({ "index.ts": "2", "package.json": "mine" });
    expect(existsSync(join(out, "q"))).toBe(false);
  });

  test.each([
    [{ "index.ts": "mine" }, "that this command did not write: index.ts"],
    [{ "index.ts/inside": "mine" }, "that this command did not write: index.ts"],
    [{ p: "mine" }, "is a file, and the output needs a folder there"],
    [{ ".transpiled.json": "{" }, ".transpiled.json"],
    [{ ".transpiled.json": '{"format":1,"files":["../beside"]}' }, "must list paths inside its folder"],
  ])("is left as it was when it holds %j", async (files, message) => {
    const out = folderWith(files);
    await expect(writeOutput(out, output({ "index.ts": "", "p/A.ts": "" }))).rejects.toThrow(message);
    expect(texts(out)).toEqual(files);
  });

  test("is stale where a file differs in more than its line ends, is missing or is left over", async () => {
    const out = folderWith({ "notes.txt": "mine" });
    await writeOutput(out, output({ "A.ts": "1\r\n", "B.ts": "1", "C.ts": "1" }));
    expect(staleFiles(out, output({ "A.ts": "1\n", "B.ts": "1", "C.ts": "1" }))).toEqual([]);
    expect(staleFiles(out, output({ "A.ts": "1\n", "B.ts": "2", "D.ts": "1" }))).toEqual([
      "B.ts differs",
      "C.ts has no source any more",
      "D.ts is missing",
    ]);
  });

  test("is made when it is missing", async () => {
    const out = join(folderWith({}), "new/out");
    await writeOutput(out, output({ "index.ts": "1" }));
    expect(readFileSync(join(out, "package.json"), "utf8")).toBe("ours");
  });
});

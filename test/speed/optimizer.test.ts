/** The linker's optimisations on programs that are not Joda, against what the JVM printed. */
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile } from "../../transpiler/compiler/compile.ts";
import { readStandIns } from "../../transpiler/compiler/stand-ins/index.ts";
import { direct } from "../../transpiler/link/direct/index.ts";
import { concatenate } from "../../transpiler/link/link.ts";
import { optimize } from "../../transpiler/link/optimize/index.ts";
import { inTemporaryFolder, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { COMPILER_OPTIONS } from "../../transpiler/translate/translate.ts";
import { programsIn } from "../programs/batch.ts";
import { recordingOf, sources } from "../programs/catalog.ts";

const batch = sources.filter(({ path }) => /^(optimized|statics)\//.test(path));
const programs = programsIn(batch);
const SEPARATOR = "<<< next >>>";

const AS_A_CALLER = `
  class Tip extends Values_Money { label = "tip"; }
  const [own, made, tip] = [new Values_Money(2), Values.money(1).plus(1), new Tip(3)];
  console.log(JSON.stringify([
    Object.entries(own).join() === Object.entries(made).join(),
    made.constructor === Values_Money && tip instanceof Tip,
    tip.label,
    String(tip.plus(-0)),
    Object.is(new Values_Money(0).plus(-0)._units, 0),
  ]));`;

let code, outputs;

beforeAll(() =>
  inTemporaryFolder(async (out) => {
    const { files, classes } = compile({
      sources: batch,
      face: true,
      standIns: readStandIns([{ directory: join(projectRoot, "overrides/jdk"), folder: "./overrides/jdk" }]),
      runtimeModule: "./overrides/runtime/index.ts",
    });
    cpSync(join(projectRoot, "overrides"), join(out, "overrides"), { recursive: true });
    writeFile(join(out, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    for (const { path, text } of files) writeFile(join(out, path), text);
    writeFile(join(out, "separator.ts"), `export let separator = "${SEPARATOR}";`);
    const names = programs.map((program) => classes.find(({ binaryName }) => binaryName === program).targetName);
    const calls = names.map((name) => `${name}.main([]); console.log(separator);`);
    writeFile(
      join(out, "main.ts"),
      `import { separator } from "./separator.ts"; import { ${names}, Values_Money } from "./index.ts"; ${calls.join("")} ${AS_A_CALLER}`,
    );
    ({ code } = optimize(direct(await concatenate(out, "main.ts"), classes), classes));
    writeFile(join(out, "main.mjs"), code);
    outputs = execFileSync(process.execPath, [join(out, "main.mjs")], { encoding: "utf8" }).split(`${SEPARATOR}\n`);
  }),
);

test.each(programs)("%s prints what it prints on the JVM", (program) => {
  expect(outputs[programs.indexOf(program)]).toBe(recordingOf(program));
});

test("a JavaScript caller gets the same objects as Java code, and can subclass", () => {
  expect(JSON.parse(outputs.at(-1).trim().split("\n").at(-1))).toEqual([true, true, "tip", "Money 3 null true", true]);
});

test.each([
  ["static variables", /\bvar ColdPaths\$_shared\b/],
  ["tests for initialisation", /\$ready \|\| /],
  ["flat constructors", /new Values_Money\$blank\(\)/],
  ["overflow tests", /typeof difference !== "number"/],
])("the programs exercise %s", (_, pattern) => {
  expect(pattern.test(code)).toBe(true);
});

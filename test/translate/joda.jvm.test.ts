import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { runJdk } from "../../transpiler/obtain/jdk.ts";
import { inTemporaryFolder, listFiles } from "../../transpiler/support/files.ts";
import { run } from "../../transpiler/support/processes.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { EXAMPLE, FIXTURES, node, printed, runTypeScript, typeCheck } from "./tools.ts";

const STATEMENT = readFileSync(join(EXAMPLE, "statement.txt"), "utf8");

test("the recordings are what the JVM prints", () =>
  inTemporaryFolder(async (folder) => {
    const sources = [FIXTURES, EXAMPLE].flatMap((each) => listFiles(each).map((path) => join(each, path)));
    const classPath = ["-cp", [await referenceJar(), folder].join(delimiter)];
    const java = sources.filter((path) => path.endsWith(".java"));
    await runJdk("javac", [...classPath, "-encoding", "UTF-8", "-d", folder, ...java], folder);
    const settings = ["file.encoding=UTF-8", "stdout.encoding=UTF-8", "user.language=en", "user.country=US"];
    const outputOf = async (main) =>
      (await runJdk("java", [...classPath, ...settings.map((each) => `-D${each}`), main], folder)).replaceAll("\r", "");
    expect(await outputOf("Main")).toBe(readFileSync(join(FIXTURES, "Main.out"), "utf8"));
    expect(await outputOf("Statement")).toBe(STATEMENT);
  }));

// Here because npm fetches the translator's dependencies.
test("a project installs both tarballs and translates from its own scripts", { timeout: 600_000 }, () =>
  inTemporaryFolder(async (folder) => {
    const app = join(folder, "my dir é");
    cpSync(EXAMPLE, app, { recursive: true });
    const npm = (cwd, ...args) => run("npm", args, { cwd });
    const library = await npm(projectRoot, "pack", "--silent", "--ignore-scripts", "--pack-destination", folder);
    const translator = node(folder, join(projectRoot, "transpiler/run.js"), "translator").stdout.trim();
    const tarballs = [join(folder, library.output.trim().split("\n").at(-1)), translator];
    expect(await npm(app, "install", "--prefer-offline", "--no-audit", "--no-fund", ...tarballs)).toMatchObject({
      ok: true,
    });

    // npm starts a script in the project's root, wherever it is called.
    expect(await npm(join(app, "java"), "run", "-s", "translate")).toMatchObject({ ok: true });
    expect(typeCheck(app)).toEqual(printed(""));
    expect(runTypeScript(app, "src/statement.ts")).toEqual(printed(STATEMENT));
    expect(await npm(app, "run", "-s", "check")).toMatchObject({ ok: true });

    const direct = [
      "exec",
      "--no",
      "--",
      "joda-transpile",
      "java",
      "Statement.java",
      "--out",
      join(folder, "elsewhere"),
    ];
    expect(await npm(app, ...direct, "--run", "Statement")).toEqual({ ok: true, output: STATEMENT });

    appendFileSync(join(app, "java/billing/Billing.java"), "class Added {}\n");
    expect(await npm(app, "run", "-s", "check")).toEqual({
      ok: false,
      output: expect.stringMatching(/is stale.*\n {2}billing\/Billing.ts differs\n$/),
    });
  }),
);

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listJar } from "../../transpiler/audit/report/jar.ts";
import { inTemporaryFolder, writeFile } from "../../transpiler/support/files.ts";
import { CLOCK, JAR_MEMBERS } from "./fixture.ts";

test("the JVM lists public and protected members, and no others", () =>
  inTemporaryFolder(async (cwd) => {
    writeFile(join(cwd, "Clock.java"), `${CLOCK} class Hidden { public static class Inside { public int field; } }`);
    execFileSync("javac", ["-d", "classes", "Clock.java"], { cwd });
    execFileSync("jar", ["cf", "clock.jar", "-C", "classes", "."], { cwd });
    expect((await listJar(join(cwd, "clock.jar"))).members).toEqual(JAR_MEMBERS);
  }));

test("a file that is no jar is named in the error", () =>
  inTemporaryFolder(async (cwd) => {
    writeFile(join(cwd, "broken.jar"), "not a jar");
    await expect(listJar(join(cwd, "broken.jar"))).rejects.toThrow(/could not list the members of .*broken\.jar/);
  }));

import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { DateTime } from "joda-time-ts";
import { expect, test } from "vitest";
import { referenceJar } from "../../transpiler/obtain/index.ts";
import { dependencyJar } from "../../transpiler/obtain/maven.ts";
import { cacheFolder, projectRoot } from "../../transpiler/support/project.ts";
import { samples } from "./zoned-samples.ts";

const JACKSON = [
  "core:jackson-core",
  "core:jackson-annotations",
  "core:jackson-databind",
  "datatype:jackson-datatype-joda",
];

test("Jackson's Joda module writes the same text, and it and java.time read ours", async () => {
  const jars = [await referenceJar()];
  for (const name of JACKSON)
    jars.push(await dependencyJar(cacheFolder(projectRoot), `com.fasterxml.jackson.${name}:2.18.2`));
  const texts = samples.map((time) => time.toStringWithZoneId());
  const args = ["-cp", jars.join(delimiter), join(import.meta.dirname, "ZonedText.java"), ...texts];
  const lines = execFileSync("java", args, { encoding: "utf8" }).trim().split("\n");
  samples.forEach((time, i) => {
    const [jacksonMillis, jacksonText, jdkMillis, jdkText] = JSON.parse(lines[i]);
    expect([jacksonMillis, jacksonText, jdkMillis]).toEqual([time.getMillis(), texts[i], time.getMillis()]);
    expect(DateTime.parseWithZoneId(jdkText)).toEqual(time);
  });
});

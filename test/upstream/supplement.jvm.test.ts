import { expect, test } from "vitest";
import { trial } from "../../transpiler/audit/suite/faults/campaign.ts";
import { runOnJvm } from "../../transpiler/audit/suite/jvm/run.ts";
import { bundleSuite, startSuite } from "../../transpiler/audit/suite/load.ts";
import { fullName } from "../../transpiler/audit/suite/names.ts";
import { convertSupplement } from "../../transpiler/audit/suite/supplement/convert.ts";
import { SUPPLEMENT } from "../../transpiler/audit/suite/supplement/files.ts";
import { referenceJar } from "../../transpiler/obtain/index.ts";

const folder = await convertSupplement();

test("our own JUnit tests pass on the JVM and on the port", async () => {
  const onJvm = await runOnJvm(SUPPLEMENT, await referenceJar());
  expect(onJvm.length).toBeGreaterThan(0);
  expect(onJvm.filter(({ status }) => status !== "passed")).toEqual([]);
  const tests = await startSuite(await bundleSuite(folder), SUPPLEMENT);
  expect(tests.map(fullName).sort()).toEqual(onJvm.map(({ name }) => name).sort());
  for (const each of tests) expect(each.run(), each.name).toBe(0);
});

test("a trial passes the library, and names the test that catches a fault", async () => {
  expect(await trial("supplement", await bundleSuite(folder, "sound"), 60_000)).toBeUndefined();
  const faulty = await bundleSuite(folder, "faulty", (path, text) =>
    path.endsWith("/RemainderDateTimeField.ts") ? text.replaceAll("value >= 0", "value > 0") : text,
  );
  expect(await trial("supplement", faulty, 60_000)).toContain("testRemainderKeepsItsQuotientAroundZero");
});

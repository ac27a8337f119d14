import { expect, test } from "vitest";
import { convert } from "../../transpiler/audit/suite/convert/convert.ts";
import { convertedFolder } from "../../transpiler/audit/suite/layout.ts";
import { bundleSuite, startSuite } from "../../transpiler/audit/suite/load.ts";
import { fullName } from "../../transpiler/audit/suite/names.ts";
import { SAMPLE, SAMPLE_RESULTS } from "./sample/results.ts";
import { judge } from "../../transpiler/audit/suite/verdict.ts";

test("a converted suite passes and fails where the JVM does", async () => {
  const folder = convertedFolder("sample");
  convert(SAMPLE, folder, {});
  const tests = await startSuite(await bundleSuite(folder), SAMPLE);
  const results = tests.map((each) => [fullName(each), judge(each, { maySwallow: true }).status]);
  expect(Object.fromEntries(results)).toEqual(SAMPLE_RESULTS);
});

import { expect, test } from "vitest";
import { convert } from "./convert/convert.ts";
import { convertedFolder } from "./layout.ts";
import { bundleSuite, startSuite } from "./load.ts";
import { fullName } from "./names.ts";
import { SAMPLE, SAMPLE_RESULTS } from "./sample/results.ts";
import { judge } from "./verdict.ts";

test("a converted suite passes and fails where the JVM does", async () => {
  const folder = convertedFolder("sample");
  convert(SAMPLE, folder, {});
  const tests = await startSuite(await bundleSuite(folder), SAMPLE);
  const results = tests.map((each) => [fullName(each), judge(each, undefined, false).status]);
  expect(Object.fromEntries(results)).toEqual(SAMPLE_RESULTS);
});

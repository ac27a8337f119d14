import { expect, test } from "vitest";
import { Port } from "../../transpiler/audit/differential/port.ts";
import { readRegressions } from "../../transpiler/audit/differential/regressions.ts";

const port = await Port.load();

test.each(readRegressions().map(({ expression, jvm }) => [expression, jvm]))("%s", (expression, jvm) => {
  expect(port.evaluate(expression)).toEqual(jvm);
});

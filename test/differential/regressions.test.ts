import { expect, test } from "vitest";
import { Port } from "./port.ts";
import { readRegressions } from "./regressions.ts";

const port = await Port.load();

test.each(readRegressions().map(({ expression, jvm }) => [expression, jvm]))("%s", (expression, jvm) => {
  expect(port.evaluate(expression)).toEqual(jvm);
});

import * as joda from "joda-time-ts";
import { expect, test } from "vitest";
import { cases } from "./cases.ts";

function outcome(source) {
  try {
    return String(new Function(...Object.keys(joda), `return ${source}`)(...Object.values(joda)));
  } catch (error) {
    return `!${error.name}: ${error.message}`;
  }
}

test.each(cases)("$source", ({ source, expected }) => {
  expect(outcome(source)).toBe(expected);
});

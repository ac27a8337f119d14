import { DateTime, IllegalArgumentException } from "joda-time-ts";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { samples } from "./zoned-samples.ts";

const asTemporalReads = (text) => {
  const { epochMilliseconds, timeZoneId } = Temporal.ZonedDateTime.from(text);
  return [epochMilliseconds, timeZoneId];
};
const partsOf = (time) => [time.getMillis(), time.getZone().getID()];

test("Temporal reads our text, and we read its", () => {
  for (const time of samples) {
    expect(asTemporalReads(time.toStringWithZoneId())).toEqual(partsOf(time));
    expect(DateTime.parseWithZoneId(time.toTemporal(Temporal).toString())).toEqual(time);
  }
});

test.each([
  "2024-10-27T02:30+02:00[Europe/Paris]",
  "2024-10-27T02:30+01:00[Europe/Paris]",
  "2024-10-27T02:30[Europe/Paris]",
  "2024-01-31T12:00Z[Europe/Paris]",
  "2024-01-31 12:00:00+01:00[!Europe/Paris][u-ca=iso8601]",
  "1900-01-01T00:00:00+00:09[Europe/Paris]",
  "+012024-01-31T12:00+01:00[Europe/Paris]",
])("%s is read as Temporal reads it", (text) => {
  expect(partsOf(DateTime.parseWithZoneId(text))).toEqual(asTemporalReads(text));
});

test.each([
  "2024-01-31T12:00+02:00[Europe/Paris]",
  "2024-03-31T02:30+01:00[Europe/Paris]",
  "2024-01-31T12:00+01:00[Europe/Nowhere]",
  "2024-01-31T12:00+01:00[Europe/Paris][!x-unknown=1]",
  "2024-01-31T12:00+01:00[Europe/Paris",
  "2024-01-31T12:00",
])("%s is refused, as by Temporal", (text) => {
  expect(() => asTemporalReads(text)).toThrow(RangeError);
  expect(() => DateTime.parseWithZoneId(text)).toThrow(IllegalArgumentException);
});

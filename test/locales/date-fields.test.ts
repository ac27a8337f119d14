import { DateTimeZone, LocalDate, LocalDateTime } from "joda-time-ts";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

// The host is the reference here: it reads a date and time without an offset in its own zone.
describe.each(["UTC", "America/New_York", "Europe/Paris"])("a Date's fields are those of its getters in %s", (zone) => {
  test.each(["-000044-03-15", "0000-12-31", "1000-01-06", "1582-10-10", "1850-01-01", "1969-12-31", "2024-02-29"])(
    "on %s",
    (day) => {
      vi.stubEnv("TZ", zone);
      const [midnight, evening] = [`${day}T00:00:00.000`, `${day}T23:58:59.123`];
      expect(LocalDate.fromDateFields(new Date(midnight)).toString()).toBe(LocalDate.parse(day).toString());
      expect(LocalDate.parse(day).toDate()).toEqual(new Date(midnight));
      const time = LocalDateTime.parse(evening);
      expect(LocalDateTime.fromDateFields(new Date(evening)).toString()).toBe(time.toString());
      expect(time.toDate()).toEqual(new Date(evening));
      expect(time.toDate(DateTimeZone.forID(zone).toTimeZone())).toEqual(new Date(evening));
    },
  );
});

test.each([
  ["a gap", "2020-03-08T02:30:00.250", 1583652600250],
  ["an overlap", "2020-11-01T01:30:00.250", 1604208600250],
])("in %s, toDate gives the JVM's instant", (_, text, millis) => {
  const zone = DateTimeZone.forID("America/New_York").toTimeZone();
  expect(LocalDateTime.parse(text).toDate(zone).getTime()).toBe(millis);
});

test("null is refused as on the JVM", () => {
  expect(() => LocalDate.fromDateFields(null)).toThrow("The date must not be null");
  expect(() => new LocalDateTime(0).toDate(null)).toThrow(expect.objectContaining({ name: "NullPointerException" }));
});

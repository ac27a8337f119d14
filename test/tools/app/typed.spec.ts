import { DateTime, LocalDate } from "joda-time-ts";
import { Period } from "joda-time-ts/core";

// The project has no @types/jest.
declare const test: (name: string, body: () => void) => void;
declare const expect: (value: unknown) => { toBe(expected: unknown): void };

test("TypeScript imports both entry points", () => {
  const date: LocalDate = new DateTime(0, "Asia/Tokyo").toLocalDate();
  expect(date.plus(Period.days(1)).toString()).toBe("1970-01-02");
});

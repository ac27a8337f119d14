const { DateTime, Days, Hours, Instant, LocalDate } = require("joda-time-ts");
const outcomes = require("./outcomes.cjs");
const { values } = require("./samples.cjs");

test("the JVM's cases hold", () => {
  expect(outcomes.cases()).toEqual(outcomes.expected);
});

test("every class does what it does in Node", () => {
  expect(outcomes.samples()).toEqual(require("./in-node.json"));
});

test("both entry points have the same classes", () => {
  expect(require("joda-time-ts/core").DateTime).toBe(DateTime);
});

test("values are equal to their like and to nothing else", () => {
  const made = values.map(({ make }) => make());
  values.forEach(({ make }, i) => expect(make()).toStrictEqual(made[i]));
  for (const a of made) for (const b of made) if (a.constructor !== b.constructor) expect(a).not.toEqual(b);
  expect(Days.days(50)).not.toEqual(Hours.hours(50));
});

test("fake timers move the clock, and Dates go in and out", () => {
  jest.useFakeTimers({ now: 1e12 });
  expect(Instant.now().getMillis()).toBe(1e12);
  expect(new DateTime(new Date(), "UTC").toDate()).toEqual(new Date(1e12));
  jest.useRealTimers();
  expect(() => LocalDate.parse("")).toThrow(Error);
});

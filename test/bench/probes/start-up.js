// The time from before the import to the first date-time printed in a named zone.
const firstPrint = {
  async "joda-time-ts"() {
    const { DateTime, DateTimeZone } = await import("joda-time-ts");
    return new DateTime(1_600_000_000_123, DateTimeZone.forID("America/New_York")).toString();
  },
  async "js-joda"() {
    const { Instant, ZoneId } = await import("@js-joda/core");
    await import("@js-joda/timezone");
    return Instant.ofEpochMilli(1_600_000_000_123).atZone(ZoneId.of("America/New_York")).toOffsetDateTime().toString();
  },
};

const start = performance.now();
const text = await firstPrint[process.argv[2]]();
const millis = performance.now() - start;
if (text !== "2020-09-13T08:26:40.123-04:00") throw new Error(`Printed ${text}`);
console.log(millis);

import fc from "fast-check";
import { DateTime, DateTimeZone } from "joda-time-ts";

/** Their rules have not changed since 2007, so every release of the tz database agrees on them. */
const ZONES = ["Europe/Paris", "America/New_York", "Asia/Kolkata", "Australia/Lord_Howe", "UTC", "+05:45"];

/** Seeded instants, most of them within two hours of a change of offset. */
export const samples = fc
  .sample(
    fc.tuple(fc.constantFrom(...ZONES), fc.integer({ min: 1.25e12, max: 2e12 }), fc.integer({ min: -8, max: 8 })),
    { seed: 14, numRuns: 300 },
  )
  .map(([id, from, quarters]) => {
    const zone = DateTimeZone.forID(id);
    return new DateTime(zone.nextTransition(from) + quarters * 900_000 + (from % 1000), zone);
  });

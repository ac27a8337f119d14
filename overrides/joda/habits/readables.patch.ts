import { asReadable } from "./readables.ts";

/**
 * @patch org.joda.time.base.AbstractInstant
 * @patch org.joda.time.base.AbstractDuration
 * @patch org.joda.time.base.AbstractPartial
 * @patch org.joda.time.base.AbstractPeriod
 * @patch org.joda.time.base.AbstractInterval
 * @patch org.joda.time.DateTimeComparator
 */
export class TakesReadables {
  /**
   * @add
   * @reason Converters go by the interfaces that an Object declares, and a user's object only has their methods.
   */
  static $asObject(value: unknown): unknown {
    return asReadable(value);
  }
}

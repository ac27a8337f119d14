import { withAdvice } from "./advice.ts";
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

/**
 * @patch org.joda.time.base.AbstractInstant
 * @patch org.joda.time.base.AbstractDuration
 * @patch org.joda.time.base.AbstractPartial
 * @patch org.joda.time.base.AbstractPeriod
 * @patch org.joda.time.base.AbstractInterval
 */
export class Advises {
  /**
   * @add
   * @reason Other libraries take an object of fields, and Joda's error does not say what to write instead.
   */
  static $explain(error: unknown, type: Function, argument: unknown): unknown {
    return withAdvice(error, type, argument);
  }
}

import { DateTimeZone } from "../../../generated/src/index.ts";

/** @patch org.joda.time.DateTimeZone */
export class ZoneById {
  /**
   * @add
   * @reason An id may be given where a zone is wanted.
   */
  static $from(value: unknown): DateTimeZone | undefined {
    return typeof value === "string" && this === DateTimeZone ? DateTimeZone.forID$(value) : undefined;
  }
}

/**
 * @patch org.joda.time.Chronology
 * @patch org.joda.time.DateTimeZone
 */
export class Optional {
  /**
   * @add
   * @reason An optional parameter can be passed on: undefined means what null does.
   */
  static readonly $isOptional: boolean = true;
}

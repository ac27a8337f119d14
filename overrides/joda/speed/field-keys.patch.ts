/** @patch org.joda.time.DurationFieldType$StandardDurationFieldType */
export class DurationFieldTypeKeysPatch {
  /**
   * @add
   * @reason A constant, which sets and caches can find by identity.
   */
  get $hasFixedHash(): boolean {
    return true;
  }
}

/** @patch org.joda.time.DateTimeFieldType$StandardDateTimeFieldType */
export class DateTimeFieldTypeKeysPatch {
  /**
   * @add
   * @reason A constant, which sets and caches can find by identity.
   */
  get $hasFixedHash(): boolean {
    return true;
  }
}

/** @patch org.joda.time.DateTimeZone */
export class ZoneKeysPatch {
  /**
   * @add
   * @reason A zone is immutable, so the caches of the chronologies can find one by identity, without hashing its id.
   */
  get $hasFixedHash(): boolean {
    return true;
  }
}

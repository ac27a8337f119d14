import { hiddenField, type int } from "../../runtime/index.ts";

/** @patch org.joda.time.LocalDate */
export class UncachedHash {
  /**
   * @remove iHash
   * @hash 38ce1b82d020
   * @reason A cached hash would make equal dates differ under deep equality, and cannot be written to a frozen date.
   */
  iHash: int = 0;

  /**
   * @replace hashCode()
   * @hash 8d5682dfb53a
   * @reason It has no cache to keep the hash in.
   */
  hashCode(): int {
    return super.hashCode();
  }
}

/** @patch org.joda.time.PeriodType */
export class HiddenName {
  /**
   * @replace iName
   * @hash 8a4a4d50e4af
   * @reason Types with the same fields are equal whatever their names, so deep equality must not see the name.
   */
  iName: string = hiddenField(this, "_iName", null!);
}

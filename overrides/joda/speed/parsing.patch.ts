import type { CharSequence } from "../../jdk/java/lang/CharSequence.ts";
import type { long } from "../../runtime/index.ts";
import { ISOChronology } from "../../../generated/src/index.ts";
import { millisOfFields } from "./parsed-fields.ts";

/** @patch org.joda.time.format.DateTimeParserBucket */
export class IsoParsingPatch {
  /**
   * @fastPath computeMillis(boolean,CharSequence)
   * @hash 11dec7e9bee3
   * @reason A whole ISO date and time follows from its numbers, without sorting the fields and setting each twice.
   */
  computeMillis(resetFields: boolean, text: CharSequence): long {
    if (this._iSavedFieldsShared) {
      this._iSavedFields = this._iSavedFields.slice();
      this._iSavedFieldsShared = false;
    }
    const isFromScratch = this._iMillis === 0 && this._iChrono === ISOChronology._INSTANCE_UTC;
    const local = isFromScratch ? millisOfFields(this._iSavedFields, this._iSavedFieldsCount) : NaN;
    if (!Number.isNaN(local)) {
      if (this._iOffset !== null) return local - this._iOffset.$value;
      if (this._iZone === null) return local;
      const offset = this._iZone.getOffsetFromLocal$(local);
      if (offset === this._iZone.getOffset$long(local - offset)) return local - offset;
    }
    return this.$generated(resetFields, text);
  }
}

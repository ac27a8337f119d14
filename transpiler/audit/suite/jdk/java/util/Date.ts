import { JavaDate } from "../../../../../../overrides/jdk/java/util/Date.ts";
import { unboundedDate } from "../../../../../../overrides/jdk/java/util/native-dates.ts";
import type { int, long } from "../../../../../../overrides/runtime/types.ts";

/**
 * Tests mark a calendar without a cutover by a Date at the end of `long`, which the package's Date refuses.
 * @native Date
 */
export class UnboundedDate extends JavaDate {
  static override readonly $name: string = "java.util.Date";

  constructor();
  constructor(date: long);
  constructor(year: int, month: int, date: int);
  constructor(year: int, month: int, date: int, hrs: int, min: int);
  constructor(year: int, month: int, date: int, hrs: int, min: int, sec: int);
  constructor(...args: long[]) {
    if (typeof args[0] === "bigint") return unboundedDate(args[0]) as never;
    super(...(args as [long]));
  }
}

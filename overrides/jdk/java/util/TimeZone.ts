import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType, long } from "../../../runtime/types.ts";
import { hostZoneId, IntlZoneRules, intlZoneIds, intlZoneRules } from "../../host/intl-zone-rules.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { JavaObject } from "../lang/Object.ts";
import { gmtName, zoneNames } from "../text/zone-names.ts";
import { DAY, dayNumber, instantOfWallTime } from "./day-numbers.ts";
import { Locale } from "./Locale.ts";
import { millisOfDate, nativeOffsetAt, unboundedDate } from "./native-dates.ts";

const HOUR = 3_600_000;
/** Java's zones have no history before 1900: they give the present standard offset. */
const YEAR_1900 = -2_208_988_800_000;
/** A zone's present rule is read from a January and a July after the last change that any zone has planned. */
const YEAR_2100 = 4_102_444_800_000;
const JAVA_ONLY_ID = /^(A[CEGRS]|B[ES]|C[ANST]|E[AC]|I[ES]|JS|MI|N[ES]|P[LNRS]|[SV]S)T$/;

let defaultZone: TimeZone | undefined;
let hostId: string | undefined;

/** The JDK's own kind of zone. As on the JVM its rules are the platform's, not Joda's. */
export abstract class TimeZone extends JavaObject implements Serializable, Cloneable {
  static override readonly $name: string = "java.util.TimeZone";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Cloneable];
  static readonly SHORT: int = 0;
  static readonly LONG: int = 1;

  /** @internal */
  protected zoneId: string = null!;

  static getDefault(): TimeZone {
    return TimeZone.$default().clone() as TimeZone;
  }

  /** The default zone itself, for callers that do not change it. */
  static $default(): TimeZone {
    return (defaultZone ??= new ZoneInfo(null));
  }

  static setDefault(zone: TimeZone | null): void {
    defaultZone = zone?.clone() as TimeZone | undefined;
  }

  /** An unknown id gives GMT, as in Java. */
  static getTimeZone(id: string): TimeZone {
    const [, sign, hours, minutes = 0] = /^GMT([-+])(?:(\d\d?)(?::(\d\d))?)$/.exec(
      nonNull(id).replace(/^(GMT.)0*(\d\d?)(\d\d)$/, "$1$2:$3"),
    ) ?? [""];
    if (sign && +hours < 24 && +minutes < 60) {
      const size = +hours * HOUR + +minutes * 60_000;
      return new ZoneInfo(gmtName(size).replace("+", sign), sign === "+" ? size : 0 - size);
    }
    if (id === "UTC" || id === "GMT") return new ZoneInfo(id, 0);
    const rules = JAVA_ONLY_ID.test(id) ? new IntlZoneRules(id) : intlZoneRules(id);
    return rules ? new ZoneInfo(id, rules) : new ZoneInfo("GMT", 0);
  }

  static getAvailableIDs(): string[] {
    return intlZoneIds();
  }

  abstract getRawOffset(): int;
  abstract setRawOffset(offsetMillis: int): void;
  abstract useDaylightTime(): boolean;
  abstract inDaylightTime(date: Date): boolean;

  getID(): string {
    return this.zoneId;
  }

  setID(id: string): void {
    this.zoneId = nonNull(id);
  }

  getDSTSavings(): int {
    return this.useDaylightTime() ? HOUR : 0;
  }

  getOffset(date: long): int {
    return this.getRawOffset() + (this.inDaylightTime(unboundedDate(date)) ? this.getDSTSavings() : 0);
  }

  /** The offset at a date and a time of day in standard time. */
  getOffset$fields(era: int, year: int, month: int, day: int, _dayOfWeek: int, milliseconds: int): int {
    return this.getOffset(dayNumber(era ? year : 1 - year, month, day) * DAY + milliseconds - this.getRawOffset());
  }

  getDisplayName$default(): string;
  getDisplayName$default(daylight: boolean, style: int): string;
  getDisplayName$default(daylight = false, style = TimeZone.LONG): string {
    return this.getDisplayName(daylight, style, Locale.getDefault());
  }

  getDisplayName(daylight: boolean, style: int, locale: Locale): string {
    return (
      zoneNames(locale, this.getID(), daylight)[style] ??
      gmtName(this.getRawOffset() + (daylight ? this.getDSTSavings() : 0))
    );
  }

  /** The offset that a Date's fields have. */
  $dateOffset(millis: number): number {
    return this.getOffset(millis);
  }

  /** The instant of a wall-clock time, given the offsets of a Calendar or of a Date. */
  $instantOf(wall: number, offsetAt: (millis: number) => number): number {
    return wall - offsetAt(wall - this.getRawOffset());
  }
}

/** A zone of the host's database, a fixed offset, or, without either, the host's own zone. */
export class ZoneInfo extends TimeZone {
  static override readonly $name: string = "sun.util.calendar.ZoneInfo";

  private readonly rules: IntlZoneRules | number | undefined;
  private shift = 0;

  /** @internal */
  constructor(id: string | null, rules?: IntlZoneRules | number) {
    super();
    this.zoneId = id!;
    this.rules = rules;
  }

  override getID(): string {
    return this.zoneId ?? (hostId ??= hostZoneId());
  }

  override $dateOffset(millis: number): number {
    const { rules } = this;
    return (
      this.shift + (typeof rules === "object" ? rules.offsetAt(millis - this.shift) : (rules ?? nativeOffsetAt(millis)))
    );
  }

  override $instantOf(wall: number, offsetAt: (millis: number) => number): number {
    return instantOfWallTime(wall, offsetAt);
  }

  override getOffset(date: long): int {
    return date < YEAR_1900 ? this.getRawOffset() : this.$dateOffset(Number(date));
  }

  getRawOffset(): int {
    return Math.min(this.$dateOffset(YEAR_2100), this.$dateOffset(YEAR_2100 + 182 * DAY));
  }

  setRawOffset(offsetMillis: int): void {
    this.shift += offsetMillis - this.getRawOffset();
  }

  override getDSTSavings(): int {
    return Math.abs(this.$dateOffset(YEAR_2100) - this.$dateOffset(YEAR_2100 + 182 * DAY));
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() > 0;
  }

  inDaylightTime(date: Date): boolean {
    const millis = Number(millisOfDate(date)) - this.shift;
    const rules = this.rules ?? intlZoneRules(this.getID()) ?? 0;
    return typeof rules === "object" && rules.standardOffsetAt(millis) !== rules.offsetAt(millis);
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneInfo && this.getID() === other.getID() && this.getRawOffset() === other.getRawOffset();
  }

  override hashCode(): int {
    return this.getRawOffset();
  }
}

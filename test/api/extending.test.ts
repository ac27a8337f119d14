// types.test.ts also compiles this file, so these classes are known to pass a strict compiler.
import { AbstractDuration, AbstractInstant, BaseSingleFieldPeriod, ConverterManager, DateTime } from "joda-time-ts";
import {
  DateTimeFieldType,
  DateTimeFormatterBuilder,
  DateTimeUtils,
  DateTimeZone,
  DelegatedDateTimeField,
} from "joda-time-ts";
import { Duration, DurationFieldType, IllegalArgumentException, Instant, ISOChronology, LocalDate } from "joda-time-ts";
import { AssembledChronology, BaseDateTimeField, Period, PeriodFormatter, PeriodType } from "joda-time-ts";
import type {
  Chronology,
  DateTimeParser,
  DateTimePrinter,
  DurationConverter,
  Locale,
  PeriodPrinter,
} from "joda-time-ts";
import type { Provider, ReadableDuration, ReadablePartial, StringBuffer } from "joda-time-ts";
import { afterEach, describe, expect, test } from "vitest";

const { UTC } = DateTimeZone;
const HOUR = 3_600_000;
const zoneProvider = DateTimeZone.getProvider();

afterEach(() => {
  DateTimeUtils.setCurrentMillisSystem();
  DateTimeZone.setProvider(zoneProvider);
  DateTimeZone.setNameProvider(null);
});

class StepZone extends DateTimeZone {
  readonly #step: number;
  constructor(step: number) {
    super(`Step${step}`);
    this.#step = step;
  }
  getOffset(instant: number): number {
    return instant < 0 ? 0 : this.#step;
  }
  getStandardOffset(): number {
    return 0;
  }
  getNameKey(): string {
    return "STEP";
  }
  isFixed(): boolean {
    return false;
  }
  nextTransition(instant: number): number {
    return Math.max(instant, 0);
  }
  previousTransition(instant: number): number {
    return Math.min(instant, -1);
  }
  equals(other: unknown): boolean {
    return this === other;
  }
}

describe("interfaces", () => {
  test("a millis provider may be an object, a class or a function", () => {
    class Clock implements DateTimeUtils.MillisProvider {
      #millis = 5;
      getMillis(): number {
        return this.#millis;
      }
    }
    for (const provider of [Object.freeze({ getMillis: () => 5 }), new Clock(), () => 5]) {
      DateTimeUtils.setCurrentMillisProvider(provider);
      expect(Instant.now().getMillis()).toBe(5);
    }
  });

  test("results are converted and checked", () => {
    DateTimeUtils.setCurrentMillisProvider(() => 5n as never);
    expect(Instant.now().getMillis()).toBe(5);
    DateTimeUtils.setCurrentMillisProvider(() => 0.5);
    expect(() => Instant.now()).toThrow("MillisProvider.getMillis must return long, but returned 0.5");
  });

  test("an object that lacks a method is refused, by that method's name", () => {
    expect(() => DateTimeZone.setProvider({ getZone: () => UTC } as never)).toThrow("lacks getAvailableIDs");
  });

  test("a zone provider is used, and comes back as itself", () => {
    const home = new StepZone(HOUR);
    const provider: Provider = {
      getZone: (id) => (id === "UTC" ? UTC : id === "Home" ? home : null),
      getAvailableIDs: () => new Set(["UTC", "Home"]),
    };
    DateTimeZone.setProvider(provider);
    expect(DateTimeZone.getProvider()).toBe(provider);
    expect(DateTimeZone.forID("Home")).toBe(home);
    expect([...DateTimeZone.getAvailableIDs()].sort()).toEqual(["Home", "UTC"]);
    expect(() => DateTimeZone.forID("Europe/Paris")).toThrow("not recognised");
  });

  test("a name provider gets the locale", () => {
    DateTimeZone.setNameProvider({
      getShortName: () => null,
      getName: (locale, id) => `${id} in ${locale?.getLanguage()}`,
    });
    expect(DateTimeZone.forID("Asia/Tokyo").getName(0, "fr")).toBe("Asia/Tokyo in fr");
  });

  test("a printer and a parser join a formatter", () => {
    const printer: DateTimePrinter = {
      estimatePrintedLength: () => 5,
      printTo(out: StringBuffer, value: number | bigint | ReadablePartial) {
        out.append("I".repeat(new LocalDate(value, UTC).getMonthOfYear()));
      },
    };
    const parser: DateTimeParser = {
      estimateParsedLength: () => 5,
      parseInto(bucket, text, position) {
        const { length } = /^I*/.exec(text.slice(position))![0];
        bucket.saveField(DateTimeFieldType.monthOfYear(), length);
        return length > 0 ? position + length : ~position;
      },
    };
    const format = new DateTimeFormatterBuilder().appendPattern("yyyy ").append(printer, parser).toFormatter();
    expect(format.print(new LocalDate(2024, 3, 1))).toBe("2024 III");
    expect(format.print(new DateTime(2024, 2, 1, 0, 0, UTC))).toBe("2024 II");
    expect(format.parseLocalDate("2024 II").toString()).toBe("2024-02-01");
    expect(() => format.parseLocalDate("2024 X")).toThrow('is malformed at "X"');
    expect(new DateTimeFormatterBuilder().append(printer).toFormatter().getPrinter()).toBe(printer);
  });

  test("a period printer is used", () => {
    const printer: PeriodPrinter = {
      calculatePrintedLength: () => 3,
      countFieldsToPrint: () => 1,
      printTo: (out, period) => void out.append(period.get(DurationFieldType.days())).append("d"),
    };
    expect(new PeriodFormatter(printer, null).print(Period.days(12))).toBe("12d");
  });

  test("a converter is chosen by the user's class, and removed by identity", () => {
    class Laps {
      count = 3;
    }
    const converter: DurationConverter = {
      getSupportedType: () => Laps,
      getDurationMillis: (laps: Laps) => laps.count * 1000,
    };
    ConverterManager.getInstance().addDurationConverter(converter);
    expect(new Duration(new Laps()).getMillis()).toBe(3000);
    expect(ConverterManager.getInstance().removeDurationConverter(converter)).toBe(converter);
    expect(() => new Duration(new Laps())).toThrow("No duration converter found for type: Laps");
  });

  test("a readable value of the user's is taken by its interface and as an Object", () => {
    const real = new Duration(5);
    const own: ReadableDuration = {
      getMillis: () => 5,
      toDuration: () => real,
      toPeriod: () => real.toPeriod(),
      isEqual: (other) => real.isEqual(other),
      isLongerThan: (other) => real.isLongerThan(other),
      isShorterThan: (other) => real.isShorterThan(other),
      compareTo: (other) => real.compareTo(other),
      equals: (other) => real.equals(other),
      hashCode: () => 5,
    };
    expect(new Instant(1).plus(own).getMillis()).toBe(6);
    expect(new Duration(own).getMillis()).toBe(5);
  });

  test("an error thrown by the user's method arrives unchanged", () => {
    const error = new Error("no clock");
    DateTimeUtils.setCurrentMillisProvider(() => {
      throw error;
    });
    expect(() => new DateTime(null)).toThrow(error);
  });
});

describe("abstract classes", () => {
  test("a zone's methods are called", () => {
    const zone = new StepZone(2 * HOUR);
    expect(new DateTime(0, zone).toString()).toBe("1970-01-01T02:00:00.000+02:00");
    expect(new DateTime(-1, zone).plusDays(1).toString()).toBe("1970-01-01T23:59:59.999+02:00");
    expect(() => new DateTime(1970, 1, 1, 1, 0, zone)).toThrow("Illegal instant");
    expect(new DateTime(0, zone).getZone()).toBe(zone);
  });

  test("the overloads that are not abstract stay the library's", () => {
    const zone: DateTimeZone = new StepZone(3 * HOUR);
    expect([zone.getOffset(new Instant(-1)), zone.getOffset(new Instant(0)), zone.getOffset(0)]).toEqual([
      0,
      3 * HOUR,
      3 * HOUR,
    ]);
  });

  test("super works, through two of the user's classes", () => {
    class Doubled extends StepZone {
      override getOffset(instant: number): number {
        return 2 * super.getOffset(instant);
      }
      override getName(instant: number, locale: Locale | string | Intl.Locale | null = null): string {
        return `<${super.getName(instant, locale)}>`;
      }
    }
    expect(new DateTime(0, new Doubled(4 * HOUR)).toString("HH zzzz")).toBe("08 <+08:00>");
    expect(new DateTime(0, new StepZone(5 * HOUR)).toString("HH zzzz")).toBe("05 +05:00");
  });

  test("super keeps the overload that the library called, though a small long looks like an int", () => {
    class Traced extends BaseDateTimeField {
      constructor() {
        super(DateTimeFieldType.year());
      }
      get = () => 7;
      override getAsText(...args: unknown[]): string {
        return super.getAsText(...(args as [number]));
      }
      declare set: never;
      declare getDurationField: never;
      declare getRangeDurationField: never;
      declare getMinimumValue: never;
      declare getMaximumValue: never;
      declare roundFloor: never;
      declare isLenient: never;
    }
    expect(new Traced().getAsText(0)).toBe("7");
  });

  test("a chronology assembles a field of the user's", () => {
    class ShiftedYear extends DelegatedDateTimeField {
      override get(instant: number): number {
        return super.get(instant) + 10_000;
      }
    }
    class Holocene extends AssembledChronology {
      constructor() {
        super(ISOChronology.getInstanceUTC(), null);
      }
      protected assemble(fields: AssembledChronology.Fields): void {
        fields.year = new ShiftedYear(fields.year);
      }
      withUTC(): Chronology {
        return this;
      }
      withZone(): Chronology {
        return this;
      }
      override toString(): string {
        return "Holocene";
      }
    }
    const value = new DateTime(0, new Holocene());
    expect([value.getYear(), value.toString(), `${value.getChronology()}`]).toEqual([
      11970,
      "11970-01-01T00:00:00.000Z",
      "Holocene",
    ]);
  });

  test("an instant needs two methods", () => {
    class Launch extends AbstractInstant {
      getMillis(): number {
        return 1000n as never;
      }
      getChronology(): Chronology {
        return ISOChronology.getInstanceUTC();
      }
    }
    expect(JSON.stringify(new Launch())).toBe('"1970-01-01T00:00:01.000Z"');
    expect(new DateTime(new Launch()).equals(new Launch())).toBe(true);
    expect(new Duration(new Instant(0), new Launch()).getMillis()).toBe(1000);
  });

  test("protected members serve a subclass", () => {
    class Sprints extends BaseSingleFieldPeriod {
      constructor(count: number) {
        super(2 * count);
      }
      getFieldType(): DurationFieldType {
        return DurationFieldType.weeks();
      }
      getPeriodType(): PeriodType {
        return PeriodType.weeks();
      }
    }
    expect(new Sprints(2).getValue()).toBe(4);
    expect(new LocalDate(2024, 1, 1).plus(new Sprints(2)).toString()).toBe("2024-01-29");
  });

  test("a missing abstract method is named when it is needed", () => {
    // @ts-expect-error getMillis is missing
    class Unfinished extends AbstractDuration {}
    expect(() => new Unfinished().toDuration()).toThrow("Unfinished does not implement the abstract method getMillis");
  });

  test("an exception can be extended", () => {
    class BadBooking extends IllegalArgumentException {}
    expect(new BadBooking("full")).toMatchObject({ name: "BadBooking", message: "full" });
  });
});

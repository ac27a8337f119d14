// Internal objects that the public API hands out, so that the tests which name them can run against the package.
import { GregorianCalendar } from "../../../../overrides/jdk/java/util/Calendar.ts";

type Converters = Record<`get${string}Converter`, (sample: unknown) => unknown>;

export interface Library {
  readonly ConverterManager: { getInstance(): Converters };
  readonly Duration: { readonly ZERO: unknown };
  readonly Instant: new (millis: number) => unknown;
  readonly Interval: new (start: number, end: number) => unknown;
  readonly LocalTime: { readonly MIDNIGHT: unknown };
  readonly Period: { readonly ZERO: unknown };
}

/** By the name of the field that holds each. */
export function objectsOf({
  ConverterManager,
  Duration,
  Instant,
  Interval,
  LocalTime,
  Period,
}: Library): Map<string, unknown> {
  const samples: readonly (readonly [converter: string, kind: string, sample: unknown])[] = [
    ["Calendar", "Instant", new GregorianCalendar()],
    ["Date", "Instant", new Date(0)],
    ["Long", "Instant", 0],
    ["Null", "Instant", null],
    ["ReadableDuration", "Duration", Duration.ZERO],
    ["ReadableInstant", "Instant", new Instant(0)],
    ["ReadableInterval", "Interval", new Interval(0, 0)],
    ["ReadablePartial", "Partial", LocalTime.MIDNIGHT],
    ["ReadablePeriod", "Period", Period.ZERO],
    ["String", "Instant", ""],
  ];
  return new Map(
    samples.map(([converter, kind, sample]) => [
      `org.joda.time.convert.${converter}Converter.INSTANCE`,
      ConverterManager.getInstance()[`get${kind}Converter`](sample),
    ]),
  );
}

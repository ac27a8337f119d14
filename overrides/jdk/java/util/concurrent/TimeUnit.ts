import { longOf } from "../../../../runtime/long-wide.ts";
import { enumValueOf } from "../../../../runtime/objects.ts";
import type { int, long } from "../../../../runtime/types.ts";
import { Enum } from "../../lang/Enum.ts";
import { Long } from "../../lang/Long.ts";

const UNITS: readonly (readonly [name: string, nanoseconds: bigint])[] = [
  ["NANOSECONDS", 1n],
  ["MICROSECONDS", 1000n],
  ["MILLISECONDS", 1_000_000n],
  ["SECONDS", 1_000_000_000n],
  ["MINUTES", 60_000_000_000n],
  ["HOURS", 3_600_000_000_000n],
  ["DAYS", 86_400_000_000_000n],
];
const constants: TimeUnit[] = [];

function constant(ordinal: int): TimeUnit {
  return (constants[ordinal] ??= new TimeUnit().init$(UNITS[ordinal][0], ordinal));
}

export class TimeUnit extends Enum<TimeUnit> {
  static override readonly $name: string = "java.util.concurrent.TimeUnit";

  static get NANOSECONDS(): TimeUnit {
    return constant(0);
  }

  static get MICROSECONDS(): TimeUnit {
    return constant(1);
  }

  static get MILLISECONDS(): TimeUnit {
    return constant(2);
  }

  static get SECONDS(): TimeUnit {
    return constant(3);
  }

  static get MINUTES(): TimeUnit {
    return constant(4);
  }

  static get HOURS(): TimeUnit {
    return constant(5);
  }

  static get DAYS(): TimeUnit {
    return constant(6);
  }

  static values(): TimeUnit[] {
    return UNITS.map((_, ordinal) => constant(ordinal));
  }

  static override valueOf(name: string): TimeUnit {
    return enumValueOf(TimeUnit.values(), name, TimeUnit);
  }

  /** Truncates, and stops at the ends of `long`. */
  convert(duration: long, unit: TimeUnit): long {
    const exact = (BigInt(duration) * UNITS[unit.ordinal()][1]) / UNITS[this.ordinal()][1];
    return exact > Long.MAX_VALUE ? Long.MAX_VALUE : exact < Long.MIN_VALUE ? Long.MIN_VALUE : longOf(exact);
  }

  toNanos(duration: long): long {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  toMicros(duration: long): long {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  toMillis(duration: long): long {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  toSeconds(duration: long): long {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  toMinutes(duration: long): long {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  toHours(duration: long): long {
    return TimeUnit.HOURS.convert(duration, this);
  }

  toDays(duration: long): long {
    return TimeUnit.DAYS.convert(duration, this);
  }
}

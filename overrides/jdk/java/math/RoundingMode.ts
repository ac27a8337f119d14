import { enumValueOf } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";

const NAMES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"];
const constants: RoundingMode[] = [];

function constant(ordinal: int): RoundingMode {
  return (constants[ordinal] ??= new RoundingMode().init$(NAMES[ordinal], ordinal));
}

export class RoundingMode extends Enum<RoundingMode> {
  static override readonly $name: string = "java.math.RoundingMode";

  static get UP(): RoundingMode {
    return constant(0);
  }

  static get DOWN(): RoundingMode {
    return constant(1);
  }

  static get CEILING(): RoundingMode {
    return constant(2);
  }

  static get FLOOR(): RoundingMode {
    return constant(3);
  }

  static get HALF_UP(): RoundingMode {
    return constant(4);
  }

  static get HALF_DOWN(): RoundingMode {
    return constant(5);
  }

  static get HALF_EVEN(): RoundingMode {
    return constant(6);
  }

  static get UNNECESSARY(): RoundingMode {
    return constant(7);
  }

  static values(): RoundingMode[] {
    return NAMES.map((_, ordinal) => constant(ordinal));
  }

  /** From one of BigDecimal's `ROUND_` constants. */
  static valueOf$int(legacyMode: int): RoundingMode {
    if (legacyMode in NAMES) return constant(legacyMode);
    throw new IllegalArgumentException("argument out of range");
  }

  static override valueOf(name: string): RoundingMode {
    return enumValueOf(RoundingMode.values(), name, RoundingMode);
  }
}

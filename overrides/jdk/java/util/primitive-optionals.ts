import type { double, int, long } from "../../../runtime/types.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import type {
  DoubleConsumer,
  DoubleSupplier,
  IntConsumer,
  IntSupplier,
  LongConsumer,
  LongSupplier,
} from "./function/primitives.ts";
import { Maybe } from "./Maybe.ts";

export class OptionalInt extends Maybe<int> {
  static override readonly $name: string = "java.util.OptionalInt";

  static empty(): OptionalInt {
    return new OptionalInt(null);
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  getAsInt(): int {
    return this.orElseThrow();
  }

  ifPresent(action: IntConsumer): void {
    if (this.$content !== null) action.accept(this.$content);
  }

  orElseGet(supplier: IntSupplier): int {
    return this.$content ?? supplier.getAsInt();
  }

  $boxed(): unknown {
    return this.$content === null ? null : Integer.valueOf(this.$content);
  }
}

export class OptionalLong extends Maybe<long> {
  static override readonly $name: string = "java.util.OptionalLong";

  static empty(): OptionalLong {
    return new OptionalLong(null);
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  getAsLong(): long {
    return this.orElseThrow();
  }

  ifPresent(action: LongConsumer): void {
    if (this.$content !== null) action.accept(this.$content);
  }

  orElseGet(supplier: LongSupplier): long {
    return this.$content ?? supplier.getAsLong();
  }

  $boxed(): unknown {
    return this.$content === null ? null : Long.valueOf(this.$content);
  }
}

export class OptionalDouble extends Maybe<double> {
  static override readonly $name: string = "java.util.OptionalDouble";

  static empty(): OptionalDouble {
    return new OptionalDouble(null);
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(value);
  }

  getAsDouble(): double {
    return this.orElseThrow();
  }

  ifPresent(action: DoubleConsumer): void {
    if (this.$content !== null) action.accept(this.$content);
  }

  orElseGet(supplier: DoubleSupplier): double {
    return this.$content ?? supplier.getAsDouble();
  }

  $boxed(): unknown {
    return this.$content === null ? null : Double.valueOf(this.$content);
  }
}

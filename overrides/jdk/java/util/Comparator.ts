import { JavaInterface } from "../../../runtime/interface.ts";
import { lambda } from "../../../runtime/lambda.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, long } from "../../../runtime/types.ts";
import { compareOf } from "../lang/Comparable.ts";
import { compareFloating } from "../lang/floating.ts";
import type { JavaFunction } from "./function/Function.ts";
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from "./function/primitives.ts";

let naturalOrder: Comparator<unknown> | undefined;
let reverseOrder: Comparator<unknown> | undefined;

export interface Comparator<T> {
  compare(a: T, b: T): int;
}

export abstract class Comparator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.Comparator";

  static naturalOrder$<T>(): Comparator<T> {
    return (naturalOrder ??= comparatorOf(compareOf));
  }

  static reverseOrder$<T>(): Comparator<T> {
    return reversalOf(null);
  }

  static comparing$<T, U>(key: JavaFunction<T, U>): Comparator<T> {
    return comparatorBy(key, (value) => key.apply(value), compareOf);
  }

  static comparing$ordered<T, U>(key: JavaFunction<T, U>, order: Comparator<U>): Comparator<T> {
    return comparatorBy(key, (value) => key.apply(value), orderOf(nonNull(order)));
  }

  static comparingInt$<T>(key: ToIntFunction<T>): Comparator<T> {
    return comparatorBy(key, (value) => key.applyAsInt(value), compareIntegers);
  }

  static comparingLong$<T>(key: ToLongFunction<T>): Comparator<T> {
    return comparatorBy(key, (value) => key.applyAsLong(value), compareIntegers);
  }

  static comparingDouble$<T>(key: ToDoubleFunction<T>): Comparator<T> {
    return comparatorBy(key, (value) => key.applyAsDouble(value), compareFloating);
  }

  static nullsFirst$<T>(order: Comparator<T>): Comparator<T> {
    return comparatorOf((a, b) =>
      a === null || b === null ? +(b === null) - +(a === null) : (order?.compare(a, b) ?? 0),
    );
  }

  static nullsLast$<T>(order: Comparator<T>): Comparator<T> {
    return comparatorOf((a, b) =>
      a === null || b === null ? +(a === null) - +(b === null) : (order?.compare(a, b) ?? 0),
    );
  }

  reversed$(): Comparator<T> {
    return reversalOf(this);
  }

  thenComparing$(next: Comparator<T>): Comparator<T> {
    nonNull(next);
    return comparatorOf((a, b) => this.compare(a, b) || next.compare(a, b));
  }

  thenComparing$key<U>(key: JavaFunction<T, U>): Comparator<T> {
    return this.thenComparing$(Comparator.comparing$(key));
  }

  thenComparing$ordered<U>(key: JavaFunction<T, U>, order: Comparator<U>): Comparator<T> {
    return this.thenComparing$(Comparator.comparing$ordered(key, order));
  }

  thenComparingInt$(key: ToIntFunction<T>): Comparator<T> {
    return this.thenComparing$(Comparator.comparingInt$(key));
  }

  thenComparingLong$(key: ToLongFunction<T>): Comparator<T> {
    return this.thenComparing$(Comparator.comparingLong$(key));
  }

  thenComparingDouble$(key: ToDoubleFunction<T>): Comparator<T> {
    return this.thenComparing$(Comparator.comparingDouble$(key));
  }
}

export type Order<T> = (a: T, b: T) => int;

export function comparatorOf<T>(order: Order<T>): Comparator<T> {
  return lambda(Comparator, ["compare"], order);
}

/** A null comparator means natural order. */
export function orderOf<T>(comparator: Comparator<T> | null | undefined): Order<T> {
  return comparator ? (a, b) => comparator.compare(a, b) : compareOf;
}

export function reversalOf<T>(comparator: Comparator<T> | null): Comparator<T> {
  if (comparator) return comparatorOf((a, b) => comparator.compare(b, a));
  return (reverseOrder ??= comparatorOf((a, b) => compareOf(b, a)));
}

export function compareIntegers(a: long, b: long): int {
  return a < b ? -1 : a > b ? 1 : 0;
}

function comparatorBy<T, U>(given: unknown, keyOf: (value: T) => U, order: Order<U>): Comparator<T> {
  nonNull(given);
  return comparatorOf((a, b) => order(keyOf(a), keyOf(b)));
}

import { JavaInterface } from "../../../runtime/interface.ts";
import { lambda } from "../../../runtime/lambda.ts";
import type { int } from "../../../runtime/types.ts";
import { compareOf } from "../lang/Comparable.ts";
import { compareFloating } from "../lang/floating.ts";
import type { JavaFunction } from "./function/Function.ts";
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from "./function/primitives.ts";

export interface Comparator<T> {
  compare(a: T, b: T): int;
}

export abstract class Comparator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.Comparator";

  static naturalOrder$<T>(): Comparator<T> {
    return comparatorOf(compareOf);
  }

  static reverseOrder$<T>(): Comparator<T> {
    return comparatorOf((a, b) => compareOf(b, a));
  }

  static comparing$<T, U>(key: JavaFunction<T, U>): Comparator<T> {
    return comparatorOf((a, b) => compareOf(key.apply(a), key.apply(b)));
  }

  static comparingInt$<T>(key: ToIntFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => Math.sign(key.applyAsInt(a) - key.applyAsInt(b)));
  }

  static comparing$ordered<T, U>(key: JavaFunction<T, U>, order: Comparator<U>): Comparator<T> {
    return comparatorOf((a, b) => order.compare(key.apply(a), key.apply(b)));
  }

  static comparingLong$<T>(key: ToLongFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => Math.sign(Number(BigInt(key.applyAsLong(a)) - BigInt(key.applyAsLong(b)))));
  }

  static comparingDouble$<T>(key: ToDoubleFunction<T>): Comparator<T> {
    return comparatorOf((a, b) => compareFloating(key.applyAsDouble(a), key.applyAsDouble(b)));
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

  thenComparing$key<U>(key: JavaFunction<T, U>): Comparator<T> {
    return this.thenComparing$(Comparator.comparing$(key));
  }

  thenComparingInt$(key: ToIntFunction<T>): Comparator<T> {
    return this.thenComparing$(Comparator.comparingInt$(key));
  }

  reversed$(): Comparator<T> {
    return comparatorOf((a, b) => this.compare(b, a));
  }

  thenComparing$(next: Comparator<T>): Comparator<T> {
    return comparatorOf((a, b) => this.compare(a, b) || next.compare(a, b));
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
  const order = orderOf(comparator);
  return comparatorOf((a, b) => order(b, a));
}

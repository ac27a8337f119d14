import { JavaInterface } from "../../../../runtime/interface.ts";
import type { int, long } from "../../../../runtime/types.ts";

export interface IntFunction<R> {
  apply(value: int): R;
}

// oxlint-disable-next-line no-unused-vars
export abstract class IntFunction<R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntFunction";
}

export interface ToIntFunction<T> {
  applyAsInt(value: T): int;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToIntFunction<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToIntFunction";
}

export interface ToLongFunction<T> {
  applyAsLong(value: T): long;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToLongFunction<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToLongFunction";
}

export interface IntSupplier {
  getAsInt(): int;
}

export abstract class IntSupplier extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntSupplier";
}

export interface LongSupplier {
  getAsLong(): long;
}

export abstract class LongSupplier extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongSupplier";
}

export interface BooleanSupplier {
  getAsBoolean(): boolean;
}

export abstract class BooleanSupplier extends JavaInterface {
  static override readonly $name: string = "java.util.function.BooleanSupplier";
}

export interface IntConsumer {
  accept(value: int): void;
}

export abstract class IntConsumer extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntConsumer";
}

export interface IntPredicate {
  test(value: int): boolean;
}

export abstract class IntPredicate extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntPredicate";
}

export interface IntUnaryOperator {
  applyAsInt(operand: int): int;
}

export abstract class IntUnaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntUnaryOperator";
}

export interface IntBinaryOperator {
  applyAsInt(left: int, right: int): int;
}

export abstract class IntBinaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntBinaryOperator";
}

export interface LongUnaryOperator {
  applyAsLong(operand: long): long;
}

export abstract class LongUnaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongUnaryOperator";
}

export interface LongBinaryOperator {
  applyAsLong(left: long, right: long): long;
}

export abstract class LongBinaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongBinaryOperator";
}

import { JavaInterface } from "../../../../runtime/interface.ts";
import type { double, int, long } from "../../../../runtime/types.ts";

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

export interface ToDoubleFunction<T> {
  applyAsDouble(value: T): double;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToDoubleFunction<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToDoubleFunction";
}

export interface LongFunction<R> {
  apply(value: long): R;
}

// oxlint-disable-next-line no-unused-vars
export abstract class LongFunction<R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongFunction";
}

export interface DoubleFunction<R> {
  apply(value: double): R;
}

// oxlint-disable-next-line no-unused-vars
export abstract class DoubleFunction<R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleFunction";
}

export interface ToIntBiFunction<T, U> {
  applyAsInt(first: T, second: U): int;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToIntBiFunction<T, U> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToIntBiFunction";
}

export interface DoubleSupplier {
  getAsDouble(): double;
}

export abstract class DoubleSupplier extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleSupplier";
}

export interface LongPredicate {
  test(value: long): boolean;
}

export abstract class LongPredicate extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongPredicate";
}

export interface LongConsumer {
  accept(value: long): void;
}

export abstract class LongConsumer extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongConsumer";
}

export interface IntToLongFunction {
  applyAsLong(value: int): long;
}

export abstract class IntToLongFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntToLongFunction";
}

export interface IntToDoubleFunction {
  applyAsDouble(value: int): double;
}

export abstract class IntToDoubleFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.IntToDoubleFunction";
}

export interface DoubleUnaryOperator {
  applyAsDouble(operand: double): double;
}

export abstract class DoubleUnaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleUnaryOperator";
}

export interface DoubleBinaryOperator {
  applyAsDouble(left: double, right: double): double;
}

export abstract class DoubleBinaryOperator extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleBinaryOperator";
}

export interface ObjIntConsumer<T> {
  accept(target: T, value: int): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ObjIntConsumer<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ObjIntConsumer";
}

export interface ObjLongConsumer<T> {
  accept(target: T, value: long): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ObjLongConsumer<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ObjLongConsumer";
}

export interface ObjDoubleConsumer<T> {
  accept(target: T, value: double): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ObjDoubleConsumer<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ObjDoubleConsumer";
}

export interface DoubleConsumer {
  accept(value: double): void;
}

export abstract class DoubleConsumer extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleConsumer";
}

export interface DoublePredicate {
  test(value: double): boolean;
}

export abstract class DoublePredicate extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoublePredicate";
}

export interface LongToIntFunction {
  applyAsInt(value: long): int;
}

export abstract class LongToIntFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongToIntFunction";
}

export interface LongToDoubleFunction {
  applyAsDouble(value: long): double;
}

export abstract class LongToDoubleFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.LongToDoubleFunction";
}

export interface DoubleToIntFunction {
  applyAsInt(value: double): int;
}

export abstract class DoubleToIntFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleToIntFunction";
}

export interface DoubleToLongFunction {
  applyAsLong(value: double): long;
}

export abstract class DoubleToLongFunction extends JavaInterface {
  static override readonly $name: string = "java.util.function.DoubleToLongFunction";
}

export interface ToLongBiFunction<T, U> {
  applyAsLong(first: T, second: U): long;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToLongBiFunction<T, U> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToLongBiFunction";
}

export interface ToDoubleBiFunction<T, U> {
  applyAsDouble(first: T, second: U): double;
}

// oxlint-disable-next-line no-unused-vars
export abstract class ToDoubleBiFunction<T, U> extends JavaInterface {
  static override readonly $name: string = "java.util.function.ToDoubleBiFunction";
}

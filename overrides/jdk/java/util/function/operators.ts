import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { JavaType } from "../../../../runtime/types.ts";
import type { Comparator } from "../Comparator.ts";
import { BiFunction } from "./BiFunction.ts";
import { JavaFunction } from "./Function.ts";

export interface UnaryOperator<T> extends JavaFunction<T, T> {}

// oxlint-disable-next-line no-unused-vars
export abstract class UnaryOperator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.UnaryOperator";
  static override readonly $interfaces: readonly JavaType[] = [JavaFunction];

  static identity$<T>(): UnaryOperator<T> {
    return lambda(UnaryOperator, ["apply"], (value: T) => value);
  }
}

export interface BinaryOperator<T> extends BiFunction<T, T, T> {}

// oxlint-disable-next-line no-unused-vars
export abstract class BinaryOperator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BinaryOperator";
  static override readonly $interfaces: readonly JavaType[] = [BiFunction];

  static minBy$<T>(order: Comparator<T>): BinaryOperator<T> {
    nonNull(order);
    return lambda(BinaryOperator, ["apply"], (a: T, b: T) => (order.compare(a, b) <= 0 ? a : b));
  }

  static maxBy$<T>(order: Comparator<T>): BinaryOperator<T> {
    nonNull(order);
    return lambda(BinaryOperator, ["apply"], (a: T, b: T) => (order.compare(a, b) >= 0 ? a : b));
  }
}

import { JavaInterface } from "../../../../runtime/interface.ts";
import type { JavaType } from "../../../../runtime/types.ts";
import { BiFunction } from "./BiFunction.ts";
import { JavaFunction } from "./Function.ts";

export interface UnaryOperator<T> extends JavaFunction<T, T> {}

// oxlint-disable-next-line no-unused-vars
export abstract class UnaryOperator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.UnaryOperator";
  static override readonly $interfaces: readonly JavaType[] = [JavaFunction];
}

export interface BinaryOperator<T> extends BiFunction<T, T, T> {}

// oxlint-disable-next-line no-unused-vars
export abstract class BinaryOperator<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BinaryOperator";
  static override readonly $interfaces: readonly JavaType[] = [BiFunction];
}

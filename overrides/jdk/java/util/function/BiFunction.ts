import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import type { JavaFunction } from "./Function.ts";

export interface BiFunction<T, U, R> {
  apply(first: T, second: U): R;
}

export abstract class BiFunction<T, U, R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BiFunction";

  andThen$<V>(after: JavaFunction<R, V>): BiFunction<T, U, V> {
    return lambda(BiFunction, ["apply"], (first: T, second: U) => after.apply(this.apply(first, second)));
  }
}

import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";

export interface JavaFunction<T, R> {
  apply(value: T): R;
}

export abstract class JavaFunction<T, R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Function";

  static identity$<T>(): JavaFunction<T, T> {
    return lambda(JavaFunction, ["apply"], (value: T) => value);
  }

  andThen$<V>(after: JavaFunction<R, V>): JavaFunction<T, V> {
    return lambda(JavaFunction, ["apply"], (value: T) => after.apply(this.apply(value)));
  }

  compose$<V>(before: JavaFunction<V, T>): JavaFunction<V, R> {
    return lambda(JavaFunction, ["apply"], (value: V) => this.apply(before.apply(value)));
  }
}

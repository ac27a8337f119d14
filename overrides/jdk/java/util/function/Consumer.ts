import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";

export interface Consumer<T> {
  accept(value: T): void;
}

export abstract class Consumer<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Consumer";

  andThen$(after: Consumer<T>): Consumer<T> {
    return lambda(Consumer, ["accept"], (value: T) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";

export interface Predicate<T> {
  test(value: T): boolean;
}

export abstract class Predicate<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Predicate";

  negate$(): Predicate<T> {
    return lambda(Predicate, ["test"], (value: T) => !this.test(value));
  }

  and$(other: Predicate<T>): Predicate<T> {
    return lambda(Predicate, ["test"], (value: T) => this.test(value) && other.test(value));
  }

  or$(other: Predicate<T>): Predicate<T> {
    return lambda(Predicate, ["test"], (value: T) => this.test(value) || other.test(value));
  }
}

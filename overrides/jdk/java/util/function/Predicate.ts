import { JavaInterface } from "../../../../runtime/interface.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import { equalsOf } from "../../lang/Object.ts";

export interface Predicate<T> {
  test(value: T): boolean;
}

export abstract class Predicate<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Predicate";

  static not$<T>(target: Predicate<T>): Predicate<T> {
    return target.negate$();
  }

  static isEqual$<T>(target: unknown): Predicate<T> {
    return lambda(Predicate, ["test"], (value: T) => equalsOf(target, value));
  }

  negate$(): Predicate<T> {
    return lambda(Predicate, ["test"], (value: T) => !this.test(value));
  }

  and$(other: Predicate<T>): Predicate<T> {
    nonNull(other);
    return lambda(Predicate, ["test"], (value: T) => this.test(value) && other.test(value));
  }

  or$(other: Predicate<T>): Predicate<T> {
    nonNull(other);
    return lambda(Predicate, ["test"], (value: T) => this.test(value) || other.test(value));
  }
}

import { JavaInterface } from "../../../../runtime/interface.ts";

export interface BiPredicate<T, U> {
  test(first: T, second: U): boolean;
}

// oxlint-disable-next-line no-unused-vars
export abstract class BiPredicate<T, U> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BiPredicate";
}

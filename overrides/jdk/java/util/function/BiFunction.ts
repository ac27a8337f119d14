import { JavaInterface } from "../../../../runtime/interface.ts";

export interface BiFunction<T, U, R> {
  apply(first: T, second: U): R;
}

// oxlint-disable-next-line no-unused-vars
export abstract class BiFunction<T, U, R> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BiFunction";
}

import { JavaInterface } from "../../../../runtime/interface.ts";

export interface BiConsumer<T, U> {
  accept(first: T, second: U): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class BiConsumer<T, U> extends JavaInterface {
  static override readonly $name: string = "java.util.function.BiConsumer";
}

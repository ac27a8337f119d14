import { JavaInterface } from "../../../../runtime/interface.ts";

export interface Consumer<T> {
  accept(value: T): void;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Consumer<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Consumer";
}

import { JavaInterface } from "../../../../runtime/interface.ts";

export interface Supplier<T> {
  get(): T;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Supplier<T> extends JavaInterface {
  static override readonly $name: string = "java.util.function.Supplier";
}

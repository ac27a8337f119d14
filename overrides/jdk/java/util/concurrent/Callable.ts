import { JavaInterface } from "../../../../runtime/interface.ts";

export interface Callable<V> {
  call(): V;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Callable<V> extends JavaInterface {
  static override readonly $name: string = "java.util.concurrent.Callable";
}

import { JavaInterface } from "../../../runtime/interface.ts";

export interface Enumeration<E> {
  hasMoreElements(): boolean;
  nextElement(): E;
}

// oxlint-disable-next-line no-unused-vars
export abstract class Enumeration<E> extends JavaInterface {
  static override readonly $name: string = "java.util.Enumeration";
}

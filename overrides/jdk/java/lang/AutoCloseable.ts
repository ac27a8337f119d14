import { JavaInterface } from "../../../runtime/interface.ts";

export interface AutoCloseable {
  close(): void;
}

export abstract class AutoCloseable extends JavaInterface {
  static override readonly $name: string = "java.lang.AutoCloseable";
}

import { JavaInterface } from "../../../runtime/interface.ts";

export interface Runnable {
  run(): void;
}

export abstract class Runnable extends JavaInterface {
  static override readonly $name: string = "java.lang.Runnable";
}

import { implementsInterface, JavaInterface } from "../../../runtime/interface.ts";

export interface Cloneable {}

export abstract class Cloneable extends JavaInterface {
  static override readonly $name: string = "java.lang.Cloneable";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return Array.isArray(value) || value instanceof Date || implementsInterface(value, Cloneable);
  }
}

import { implementsInterface, JavaInterface } from "../../../runtime/interface.ts";

export interface Serializable {}

export abstract class Serializable extends JavaInterface {
  static override readonly $name: string = "java.io.Serializable";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      typeof value === "string" ||
      Array.isArray(value) ||
      value instanceof Date ||
      implementsInterface(value, Serializable)
    );
  }
}

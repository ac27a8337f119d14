import { LinkageError } from "./Throwable.ts";

export class IncompatibleClassChangeError extends LinkageError {
  static override readonly $name: string = "java.lang.IncompatibleClassChangeError";
}

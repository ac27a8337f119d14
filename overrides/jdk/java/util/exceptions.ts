import { RuntimeException } from "../lang/Throwable.ts";

export class NoSuchElementException extends RuntimeException {
  static override readonly $name: string = "java.util.NoSuchElementException";
}

export class ConcurrentModificationException extends RuntimeException {
  static override readonly $name: string = "java.util.ConcurrentModificationException";
}

export class InputMismatchException extends NoSuchElementException {
  static override readonly $name: string = "java.util.InputMismatchException";
}

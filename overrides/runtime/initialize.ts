import { ExceptionInInitializerError, JavaError, NoClassDefFoundError } from "../jdk/java/lang/Throwable.ts";
import { caught } from "./exceptions.ts";

interface Initializable {
  readonly $name: string;
  $ready: boolean;
  $clinit(): void;
}

const failed = new WeakSet<Initializable>();

/** Runs a class's static initialiser. The class counts as ready meanwhile, which is how Java resolves cycles. */
export function initialize(type: Initializable): void {
  if (failed.has(type)) throw new NoClassDefFoundError(`Could not initialize class ${type.$name}`);
  type.$ready = true;
  try {
    type.$clinit();
  } catch (error) {
    type.$ready = false;
    failed.add(type);
    const thrown = caught(error);
    throw thrown instanceof JavaError ? error : new ExceptionInInitializerError(null, thrown);
  }
}

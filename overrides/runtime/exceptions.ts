import { JavaError, NullPointerException, OutOfMemoryError } from "../jdk/java/lang/Throwable.ts";
import { StackOverflowError, Throwable } from "../jdk/java/lang/Throwable.ts";

// The wordings of V8, SpiderMonkey and JavaScriptCore. A fault on `undefined` is no Java null, and stays an error.
const NULL_FAULT = /^Cannot (read|set) propert.* of null|^null is not an object| is null$| is not iterable/;
const STACK_FAULT = /^Maximum call stack|^too much recursion/;
const SIZE_FAULT = /^invalid (array|string) length/i;

function translate(error: unknown): Throwable {
  if (error instanceof Error) {
    if (error.name === "TypeError" && NULL_FAULT.test(error.message)) return new NullPointerException();
    if (STACK_FAULT.test(error.message)) return new StackOverflowError();
    if (SIZE_FAULT.test(error.message)) return new OutOfMemoryError(error.message);
  }
  // An Error in Java's sense, so that `catch (Exception e)` does not swallow what Java code knows nothing of.
  return new JavaError(String(error));
}

/** The Java view of anything thrown. */
export function caught(error: unknown): Throwable {
  return error instanceof Throwable ? error : translate(error).$standFor(error);
}

/** A `catch` clause for one type. Anything else goes on as it came. */
export function caughtAs<T>(error: unknown, type: Function & { readonly prototype: T }): T {
  const thrown: unknown = caught(error);
  if (thrown instanceof type) return thrown as T;
  throw error;
}

/** Ends a try-with-resources. `pending` is what the body threw, if anything; the caller rethrows it. */
export function closeResource(resource: { close(): void } | null, pending: Throwable | null): void {
  if (resource === null) return;
  if (pending === null) return resource.close();
  try {
    resource.close();
  } catch (error) {
    pending.addSuppressed(caught(error));
  }
}

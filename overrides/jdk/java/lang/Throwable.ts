// Throwable and the exceptions of java.lang. They share a module because they throw one another, and Object.ts
// throws them: see the note on load order there.
import { identityHash } from "../../../runtime/natives.ts";
import { stringOf } from "../../../runtime/text.ts";
import { BLANK, type int, type JavaType } from "../../../runtime/types.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import { Serializable } from "../io/Serializable.ts";
import { type Class, classOf, nameOf, simpleNameOf } from "./Object.ts";
import { parseFrame, type StackTraceElement } from "./StackTraceElement.ts";

// Joda's calls nest deeper than the ten frames that engines keep, and a trace has to reach the caller.
const LIBRARY_FRAMES = 30;

interface Traced {
  stack?: string;
}

interface TracingEngine {
  stackTraceLimit?: number;
  captureStackTrace?(holder: Traced, above: Function): void;
}

/** Gives the limit that held before. An engine that has none is left so. */
function limitFrames(count: number | undefined): number | undefined {
  const before = (Error as TracingEngine).stackTraceLimit;
  if (before !== undefined) Reflect.set(Error, "stackTraceLimit", count);
  return before;
}

function captureTrace(above: Function): Traced {
  const engine = Error as TracingEngine;
  const limit = engine.stackTraceLimit;
  if (!engine.captureStackTrace || !limit) return new Error();
  const holder = {};
  limitFrames(limit + LIBRARY_FRAMES);
  engine.captureStackTrace(holder, above);
  limitFrames(limit);
  return holder;
}

function shadow(error: Throwable, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

export class Throwable extends Error implements Serializable {
  static readonly $name: string = "java.lang.Throwable";
  static readonly $interfaces: readonly JavaType[] = [Serializable];

  #message: string | null = null;
  /** Undefined until it is set, which Java allows once. */
  #cause: Throwable | null | undefined;
  /** Null where suppression is turned off. */
  #suppressed: Throwable[] | null = [];
  #trace: Traced;

  /** @internal For JavaScript callers: `(message)`, `(message, cause)` or `(cause)`. */
  constructor(...args: unknown[]) {
    // The engine's own `stack` would be headed by a message that is not known yet, so it is not worth any frames.
    const limit = limitFrames(0);
    super();
    limitFrames(limit);
    delete (this as Traced).stack;
    this.#trace = captureTrace(new.target);
    const [first, cause] = args;
    if (first instanceof Throwable) this.init$Throwable(first);
    else if (first !== BLANK) {
      this.#message = first === undefined || first === null ? null : String(first);
      this.#cause = cause as Throwable | undefined;
    }
  }

  init$(): this {
    return this;
  }

  init$String(message: string): this {
    this.#message = message;
    return this;
  }

  init$String$Throwable(message: string, cause: Throwable): this {
    this.#cause = cause;
    return this.init$String(message);
  }

  init$limited$(message: string, cause: Throwable, canSuppress: boolean, hasTrace: boolean): this {
    if (!canSuppress) this.#suppressed = null;
    if (!hasTrace) this.#trace = {};
    return this.init$String$Throwable(message, cause);
  }

  init$Throwable(cause: Throwable): this {
    return this.init$String$Throwable(cause && cause.toString(), cause);
  }

  /** @internal */
  override get name(): string {
    return simpleNameOf(nameOf(this.constructor));
  }

  override set name(value: string) {
    shadow(this, "name", value);
  }

  /** @internal Some engines read this inside `super()`, before there are any fields. */
  override get message(): string {
    return (#trace in this && this.getMessage()) || "";
  }

  override set message(value: string) {
    shadow(this, "message", value);
  }

  /** @internal */
  override get cause(): unknown {
    return (#trace in this && this.getCause()) || undefined;
  }

  override set cause(value: unknown) {
    shadow(this, "cause", value);
  }

  /** @internal */
  override get stack(): string {
    return Error.prototype.toString.call(this) + (#trace in this ? this.#frames() : "");
  }

  override set stack(value: string | undefined) {
    shadow(this, "stack", value);
  }

  #frames(): string {
    const trace = this.#trace.stack ?? "";
    const first = trace.search(/\n +at /);
    return first < 0 ? `\n${trace}` : trace.slice(first);
  }

  /** Takes over the trace of the engine's error that this one stands for. */
  $standFor(original: unknown): this {
    if (original instanceof Error) this.#trace = original;
    return this;
  }

  getMessage(): string {
    return this.#message!;
  }

  getLocalizedMessage(): string {
    return this.getMessage();
  }

  getCause(): Throwable {
    return this.#cause ?? null!;
  }

  initCause(cause: Throwable): Throwable {
    if (this.#cause !== undefined) {
      throw new IllegalStateException(`Can't overwrite cause with ${cause ?? "a null"}`, this);
    }
    if (cause === this) throw new IllegalArgumentException("Self-causation not permitted", this);
    this.#cause = cause;
    return this;
  }

  addSuppressed(exception: Throwable): void {
    if (exception === this) throw new IllegalArgumentException("Self-suppression not permitted", exception);
    if (exception === null) throw new NullPointerException("Cannot suppress a null exception.");
    this.#suppressed?.push(exception);
  }

  getSuppressed(): Throwable[] {
    return this.#suppressed?.slice() ?? [];
  }

  fillInStackTrace(): Throwable {
    this.#trace = captureTrace(this.fillInStackTrace);
    return this;
  }

  getStackTrace$(): StackTraceElement[] {
    return this.#frames().split("\n").filter(Boolean).map(parseFrame);
  }

  printStackTrace(): void {
    console.error(this);
  }

  printStackTrace$PrintStream(stream: PrintStream): void {
    const chain = new Set<Throwable>([this]);
    for (const link of chain) if (link.getCause() instanceof Throwable) chain.add(link.getCause());
    stream.println$String([...chain].map((link) => link.toString() + link.#frames()).join("\nCaused by: "));
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return nameOf(this.constructor) + (message === null ? "" : `: ${message}`);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHash(this);
  }

  getClass(): Class<unknown> {
    return classOf(this);
  }
}

export class Exception extends Throwable {
  static override readonly $name: string = "java.lang.Exception";
}

export class CloneNotSupportedException extends Exception {
  static override readonly $name: string = "java.lang.CloneNotSupportedException";
}

export class InterruptedException extends Exception {
  static override readonly $name: string = "java.lang.InterruptedException";
}

export class ReflectiveOperationException extends Exception {
  static override readonly $name: string = "java.lang.ReflectiveOperationException";
}

export class ClassNotFoundException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.ClassNotFoundException";
}

export class IllegalAccessException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.IllegalAccessException";
}

export class InstantiationException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.InstantiationException";
}

export class InvocationTargetException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.reflect.InvocationTargetException";

  override init$Throwable(cause: Throwable): this {
    return this.init$String$Throwable(null!, cause);
  }

  getTargetException(): Throwable {
    return this.getCause();
  }
}

export class NoSuchFieldException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.NoSuchFieldException";
}

export class NoSuchMethodException extends ReflectiveOperationException {
  static override readonly $name: string = "java.lang.NoSuchMethodException";
}

export class RuntimeException extends Exception {
  static override readonly $name: string = "java.lang.RuntimeException";
}

export class ArithmeticException extends RuntimeException {
  static override readonly $name: string = "java.lang.ArithmeticException";
}

export class ArrayStoreException extends RuntimeException {
  static override readonly $name: string = "java.lang.ArrayStoreException";
}

export class ClassCastException extends RuntimeException {
  static override readonly $name: string = "java.lang.ClassCastException";
}

export class IllegalArgumentException extends RuntimeException {
  static override readonly $name: string = "java.lang.IllegalArgumentException";
}

export class IllegalThreadStateException extends IllegalArgumentException {
  static override readonly $name: string = "java.lang.IllegalThreadStateException";
}

export class NumberFormatException extends IllegalArgumentException {
  static override readonly $name: string = "java.lang.NumberFormatException";
}

export class IllegalStateException extends RuntimeException {
  static override readonly $name: string = "java.lang.IllegalStateException";
}

export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly $name: string = "java.lang.IndexOutOfBoundsException";

  init$int(index: int): this {
    return this.init$String(`Index out of range: ${index}`);
  }
}

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly $name: string = "java.lang.ArrayIndexOutOfBoundsException";

  override init$int(index: int): this {
    return this.init$String(`Array index out of range: ${index}`);
  }
}

export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly $name: string = "java.lang.StringIndexOutOfBoundsException";

  override init$int(index: int): this {
    return this.init$String(`String index out of range: ${index}`);
  }
}

export class NegativeArraySizeException extends RuntimeException {
  static override readonly $name: string = "java.lang.NegativeArraySizeException";
}

export class NullPointerException extends RuntimeException {
  static override readonly $name: string = "java.lang.NullPointerException";
}

export class SecurityException extends RuntimeException {
  static override readonly $name: string = "java.lang.SecurityException";
}

export class UnsupportedOperationException extends RuntimeException {
  static override readonly $name: string = "java.lang.UnsupportedOperationException";
}

export class JavaError extends Throwable {
  static override readonly $name: string = "java.lang.Error";
}

export class AssertionError extends JavaError {
  static override readonly $name: string = "java.lang.AssertionError";

  init$Object(detail: unknown): this {
    return detail instanceof Throwable ? this.init$Throwable(detail) : this.init$String(stringOf(detail));
  }
}

export class LinkageError extends JavaError {
  static override readonly $name: string = "java.lang.LinkageError";
}

export class ExceptionInInitializerError extends LinkageError {
  static override readonly $name: string = "java.lang.ExceptionInInitializerError";

  override init$Throwable(cause: Throwable): this {
    return this.init$String$Throwable(null!, cause);
  }

  getException(): Throwable {
    return this.getCause();
  }
}

export class NoClassDefFoundError extends LinkageError {
  static override readonly $name: string = "java.lang.NoClassDefFoundError";
}

export class VirtualMachineError extends JavaError {
  static override readonly $name: string = "java.lang.VirtualMachineError";
}

export class JavaInternalError extends VirtualMachineError {
  static override readonly $name: string = "java.lang.InternalError";
}

export class OutOfMemoryError extends VirtualMachineError {
  static override readonly $name: string = "java.lang.OutOfMemoryError";
}

export class StackOverflowError extends VirtualMachineError {
  static override readonly $name: string = "java.lang.StackOverflowError";
}

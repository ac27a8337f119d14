import { identityHash, stringHash } from "../../../runtime/natives.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, long } from "../../../runtime/types.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import { standardStream } from "./console.ts";
import { JavaObject } from "./Object.ts";
import type { SecurityManager } from "./SecurityManager.ts";
import { ArrayIndexOutOfBoundsException, ArrayStoreException, IllegalArgumentException } from "./Throwable.ts";
import { UnsupportedOperationException } from "./Throwable.ts";

const properties = new Map<string, string>([
  ["java.version", "17"],
  ["line.separator", "\n"],
  ["file.separator", "/"],
]);
let securityManager: SecurityManager | null = null;
let out: PrintStream | undefined;
let err: PrintStream | undefined;

function checkRange(role: string, array: unknown[], start: int, count: int): void {
  if (start >= 0 && start + count <= array.length) return;
  const index = start < 0 ? `${role} index ${start}` : `last ${role} index ${start + count}`;
  throw new ArrayIndexOutOfBoundsException(`arraycopy: ${index} out of bounds for object array[${array.length}]`);
}

export abstract class System extends JavaObject {
  static override readonly $name: string = "java.lang.System";

  static get out$(): PrintStream {
    return (out ??= standardStream("stdout"));
  }

  static get err$(): PrintStream {
    return (err ??= standardStream("stderr"));
  }

  static setOut$(stream: PrintStream): void {
    out = stream;
  }

  static setErr$(stream: PrintStream): void {
    err = stream;
  }

  /** `Date` is looked up on each call, so fake timers move it. */
  static currentTimeMillis(): long {
    return Math.floor(Date.now());
  }

  static nanoTime$(): long {
    return Math.round(performance.now() * 1e6);
  }

  static lineSeparator$(): string {
    return "\n";
  }

  static getProperty(key: string, fallback: string | null = null): string {
    if (key.length === 0) throw new IllegalArgumentException("key can't be empty");
    return properties.get(key) ?? fallback!;
  }

  static setProperty$(key: string, value: string): string {
    const old = System.getProperty(key);
    properties.set(key, nonNull(value));
    return old;
  }

  static clearProperty$(key: string): string {
    const old = System.getProperty(key);
    properties.delete(key);
    return old;
  }

  static getSecurityManager(): SecurityManager {
    return securityManager!;
  }

  static setSecurityManager$(manager: SecurityManager): void {
    securityManager = manager;
  }

  static identityHashCode$(value: unknown): int {
    return value === null ? 0 : typeof value === "string" ? stringHash(value) : identityHash(value as object);
  }

  static exit$(status: int): void {
    const host = globalThis as { process?: { exit?(status: number): void } };
    if (!host.process?.exit) throw new UnsupportedOperationException("This host has no process to end");
    host.process.exit(status);
  }

  /** There is no way to ask for a collection, and Java promises none. */
  static gc$(): void {}

  static arraycopy(source: unknown, from: int, target: unknown, to: int, count: int): void {
    nonNull(source);
    nonNull(target);
    if (!Array.isArray(source) || !Array.isArray(target)) throw new ArrayStoreException("arraycopy: not an array");
    if (count < 0) throw new ArrayIndexOutOfBoundsException(`arraycopy: length ${count} is negative`);
    checkRange("source", source, from, count);
    checkRange("destination", target, to, count);
    if (source === target) target.copyWithin(to, from, from + count);
    else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
  }
}

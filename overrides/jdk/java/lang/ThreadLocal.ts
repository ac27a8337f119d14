import { nonNull } from "../../../runtime/objects.ts";
import type { Supplier } from "../util/function/Supplier.ts";
import { JavaObject } from "./Object.ts";

let values = new WeakMap<object, unknown>();

export function withFreshThreadLocals(run: () => void): void {
  const outer = values;
  values = new WeakMap();
  try {
    run();
  } finally {
    values = outer;
  }
}

export class ThreadLocal<T> extends JavaObject {
  static override readonly $name: string = "java.lang.ThreadLocal";

  static withInitial$<S>(supplier: Supplier<S>): ThreadLocal<S> {
    nonNull(supplier);
    const local = new ThreadLocal<S>();
    local.initialValue = () => supplier.get();
    return local;
  }

  initialValue(): T {
    return null!;
  }

  get(): T {
    if (!values.has(this)) values.set(this, this.initialValue());
    return values.get(this) as T;
  }

  set(value: T): void {
    values.set(this, value);
  }

  remove(): void {
    values.delete(this);
  }
}

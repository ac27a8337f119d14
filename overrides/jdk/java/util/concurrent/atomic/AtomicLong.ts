import { longAdd } from "../../../../../runtime/long.ts";
import type { long } from "../../../../../runtime/types.ts";
import { JavaObject } from "../../../lang/Object.ts";

export class AtomicLong extends JavaObject {
  static override readonly $name: string = "java.util.concurrent.atomic.AtomicLong";

  #value: long;

  constructor(value: long = 0) {
    super();
    this.#value = value;
  }

  get(): long {
    return this.#value;
  }

  set(value: long): void {
    this.#value = value;
  }

  addAndGet(amount: long): long {
    return (this.#value = longAdd(this.#value, amount));
  }

  incrementAndGet(): long {
    return this.addAndGet(1);
  }

  decrementAndGet(): long {
    return this.addAndGet(-1);
  }

  getAndIncrement(): long {
    return longAdd(this.addAndGet(1), -1);
  }

  override toString(): string {
    return `${this.#value}`;
  }
}

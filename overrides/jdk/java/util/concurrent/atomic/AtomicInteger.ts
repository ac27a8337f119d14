import type { int } from "../../../../../runtime/types.ts";
import { JavaObject } from "../../../lang/Object.ts";

export class AtomicInteger extends JavaObject {
  static override readonly $name: string = "java.util.concurrent.atomic.AtomicInteger";

  private value: int;

  constructor(value: int = 0) {
    super();
    this.value = value;
  }

  get(): int {
    return this.value;
  }

  set(value: int): void {
    this.value = value;
  }

  addAndGet(amount: int): int {
    return (this.value = (this.value + amount) | 0);
  }

  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  getAndIncrement(): int {
    return (this.addAndGet(1) - 1) | 0;
  }

  override toString(): string {
    return `${this.value}`;
  }
}

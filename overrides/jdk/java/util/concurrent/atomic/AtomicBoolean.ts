import { JavaObject } from "../../../lang/Object.ts";

export class AtomicBoolean extends JavaObject {
  static override readonly $name: string = "java.util.concurrent.atomic.AtomicBoolean";

  private value: boolean;

  constructor(value: boolean = false) {
    super();
    this.value = value;
  }

  get(): boolean {
    return this.value;
  }

  set(value: boolean): void {
    this.value = value;
  }

  compareAndSet(expected: boolean, value: boolean): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  override toString(): string {
    return `${this.value}`;
  }
}

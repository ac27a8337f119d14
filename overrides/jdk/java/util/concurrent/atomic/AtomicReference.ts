import { elementAt, newArray, setElement } from "../../../../../runtime/arrays.ts";
import { stringOf } from "../../../../../runtime/text.ts";
import type { int } from "../../../../../runtime/types.ts";
import { JavaObject } from "../../../lang/Object.ts";

export class AtomicReference<V> extends JavaObject {
  static override readonly $name: string = "java.util.concurrent.atomic.AtomicReference";

  private value: V;

  constructor(value: V = null!) {
    super();
    this.value = value;
  }

  get(): V {
    return this.value;
  }

  set(value: V): void {
    this.value = value;
  }

  compareAndSet(expected: V, value: V): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  override toString(): string {
    return stringOf(this.value);
  }
}

export class AtomicReferenceArray<E> extends JavaObject {
  static override readonly $name: string = "java.util.concurrent.atomic.AtomicReferenceArray";

  private readonly elements: E[];

  constructor(length: int) {
    super();
    this.elements = newArray<E>(length, null!);
  }

  length(): int {
    return this.elements.length;
  }

  get(index: int): E {
    return elementAt(this.elements, index);
  }

  set(index: int, value: E): void {
    setElement(this.elements, index, value);
  }

  compareAndSet(index: int, expected: E, value: E): boolean {
    if (this.get(index) !== expected) return false;
    this.elements[index] = value;
    return true;
  }

  override toString(): string {
    return `[${this.elements.map(stringOf).join(", ")}]`;
  }
}

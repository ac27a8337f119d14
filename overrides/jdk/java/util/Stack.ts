import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException, RuntimeException } from "../lang/Throwable.ts";
import { ResizableList } from "./ArrayList.ts";
import type { ListIterator } from "./ListIterator.ts";

export class EmptyStackException extends RuntimeException {
  static override readonly $name: string = "java.util.EmptyStackException";
}

export class Stack<E> extends ResizableList<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.Stack";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];

  override $checked(index: int): int {
    if (index >= 0 && index < this.$elements.length) return index;
    throw new ArrayIndexOutOfBoundsException().init$int(index);
  }

  override $checkedPosition(index: int): int {
    return index === this.$elements.length ? index : this.$checked(index);
  }

  override add$at(index: int, element: E): void {
    if (index > this.$elements.length) throw new ArrayIndexOutOfBoundsException(`${index} > ${this.$elements.length}`);
    super.add$at(index, element);
  }

  override remove$at(index: int): E {
    // Iterators notice even a removal that fails.
    this.$version++;
    return super.remove$at(index);
  }

  override listIterator$(index: int = 0): ListIterator<E> {
    if (index < 0 || index > this.$elements.length) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return super.listIterator$(index);
  }

  override contains(value: unknown): boolean {
    return super.indexOf(value) >= 0;
  }

  override remove(value: unknown): boolean {
    return this.indexOf(value) >= 0 && super.remove(value);
  }

  push(element: E): E {
    this.$insert(this.$elements.length, [element]);
    return element;
  }

  peek(): E {
    const size = this.size();
    if (size === 0) throw new EmptyStackException();
    return this.$elements[size - 1];
  }

  pop(): E {
    const size = this.size();
    const top = this.peek();
    this.$take(size - 1);
    return top;
  }

  empty(): boolean {
    return this.size() === 0;
  }
}

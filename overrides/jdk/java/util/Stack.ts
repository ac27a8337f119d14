import { RuntimeException } from "../lang/Throwable.ts";
import { StoredList } from "./ArrayList.ts";

export class EmptyStackException extends RuntimeException {
  static override readonly $name: string = "java.util.EmptyStackException";
}

export class Stack<E> extends StoredList<E> {
  static override readonly $name: string = "java.util.Stack";

  push(element: E): E {
    this.add(element);
    return element;
  }

  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.get(this.size() - 1);
  }

  pop(): E {
    this.peek();
    return this.remove$at(this.size() - 1);
  }

  empty(): boolean {
    return this.isEmpty();
  }
}

import { JavaInterface } from "../../../runtime/interface.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { Consumer } from "../util/function/Consumer.ts";
import type { JavaIterator } from "../util/Iterator.ts";

export interface JavaIterable<T> {
  iterator(): JavaIterator<T>;
}

export abstract class JavaIterable<T> extends JavaInterface {
  static override readonly $name: string = "java.lang.Iterable";

  forEach(action: Consumer<T>): void {
    nonNull(action);
    for (const iterator = this.iterator(); iterator.hasNext();) action.accept(iterator.next());
  }
}

import { enumValueOf } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "./Comparable.ts";
import { type Class, JavaObject } from "./Object.ts";
import { ClassCastException } from "./Throwable.ts";

export class Enum<E extends Enum<E>> extends JavaObject implements Comparable<E>, Serializable {
  static override readonly $name: string = "java.lang.Enum";
  static override readonly $interfaces: readonly JavaType[] = [Comparable, Serializable];

  $constantName: string = "";
  $ordinal: int = 0;

  init$(name: string, ordinal: int): this {
    this.$constantName = name;
    this.$ordinal = ordinal;
    return this;
  }

  static valueOf$Class$String<T extends Enum<T>>(type: Class<T>, name: string): T {
    return enumValueOf(type.getEnumConstants()!, name, type.$type!);
  }

  /** @internal A deep copy shares an object that has a tag. */
  get [Symbol.toStringTag](): string {
    return "Enum";
  }

  name(): string {
    return this.$constantName;
  }

  ordinal(): int {
    return this.$ordinal;
  }

  compareTo(other: E): int {
    if (other.getDeclaringClass() !== this.getDeclaringClass()) throw new ClassCastException();
    return this.$ordinal - other.$ordinal;
  }

  getDeclaringClass(): Class<E> {
    const type = this.getClass();
    return (type.isEnum() ? type : type.getSuperclass()) as Class<E>;
  }

  override toString(): string {
    return this.$constantName;
  }
}

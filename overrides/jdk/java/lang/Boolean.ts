import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "./Comparable.ts";
import { type Class, JavaObject, primitiveClass } from "./Object.ts";

const cache: JavaBoolean[] = [];

export class JavaBoolean extends JavaObject implements Serializable, Comparable<JavaBoolean> {
  static override readonly $name: string = "java.lang.Boolean";
  static override readonly $interfaces: readonly JavaType[] = [Serializable, Comparable];

  readonly $value: boolean;

  constructor(value: boolean);
  constructor(text: string);
  constructor(value: boolean | string) {
    super();
    this.$value = /^true$/i.test(`${value}`);
  }

  static get TRUE(): JavaBoolean {
    return JavaBoolean.valueOf(true);
  }

  static get FALSE(): JavaBoolean {
    return JavaBoolean.valueOf(false);
  }

  static get TYPE$(): Class<JavaBoolean> {
    return primitiveClass("boolean");
  }

  static override valueOf(value: boolean): JavaBoolean {
    return (cache[+value] ??= new JavaBoolean(value));
  }

  static valueOf$String(text: string): JavaBoolean {
    return JavaBoolean.valueOf(JavaBoolean.parseBoolean$(text));
  }

  static parseBoolean$(text: string): boolean {
    return new JavaBoolean(text).$value;
  }

  static toString$boolean(value: boolean): string {
    return `${value}`;
  }

  static hashCode$boolean(value: boolean): int {
    return value ? 1231 : 1237;
  }

  static compare$(a: boolean, b: boolean): int {
    return +a - +b;
  }

  static logicalAnd$(a: boolean, b: boolean): boolean {
    return a && b;
  }

  static logicalOr$(a: boolean, b: boolean): boolean {
    return a || b;
  }

  static logicalXor$(a: boolean, b: boolean): boolean {
    return a !== b;
  }

  booleanValue(): boolean {
    return this.$value;
  }

  compareTo(other: JavaBoolean): int {
    return JavaBoolean.compare$(this.$value, other.$value);
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaBoolean && other.$value === this.$value;
  }

  override hashCode(): int {
    return JavaBoolean.hashCode$boolean(this.$value);
  }

  override toString(): string {
    return `${this.$value}`;
  }
}

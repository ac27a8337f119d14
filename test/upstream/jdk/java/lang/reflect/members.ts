import { type Class, JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { reflectively } from "../../../../../../overrides/jdk/java/lang/reflect/Constructor.ts";
import { IllegalArgumentException } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import type { int } from "../../../../../../overrides/runtime/types.ts";
import { instantiate, type MemberRecord } from "../../../class-table.ts";

/** What fields and constructors share. Nothing is hidden from JavaScript, so access is never refused. */
export abstract class DeclaredMember extends JavaObject {
  readonly $owner: Class<unknown>;
  readonly $record: MemberRecord;

  /** @internal */
  constructor(owner: Class<unknown>, record: MemberRecord) {
    super();
    this.$owner = owner;
    this.$record = record;
  }

  getModifiers(): int {
    return this.$record.modifiers;
  }

  setAccessible(_accessible: boolean): void {}
}

export class DeclaredField extends DeclaredMember {
  static override readonly $name: string = "java.lang.reflect.Field";

  getName(): string {
    return this.$record.name;
  }
}

const UNBOXING: Readonly<Record<string, string>> = {
  Z: "booleanValue",
  C: "charValue",
  B: "byteValue",
  S: "shortValue",
  I: "intValue",
  J: "longValue",
  F: "floatValue",
  D: "doubleValue",
};

export class DeclaredConstructor<T> extends DeclaredMember {
  static override readonly $name: string = "java.lang.reflect.Constructor";

  /** @varargs */
  newInstance(args: unknown[]): T {
    const { parameters } = this.$record;
    if ((args?.length ?? 0) !== parameters.length) throw new IllegalArgumentException("wrong number of arguments");
    const values = parameters.map((type, index) =>
      type in UNBOXING ? (args[index] as Record<string, () => unknown>)[UNBOXING[type]]() : args[index],
    );
    return reflectively(() => instantiate(this.$owner, this.$record, values) as T);
  }
}

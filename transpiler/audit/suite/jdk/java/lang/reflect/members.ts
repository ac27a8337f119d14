import { box, unbox } from "./boxing.ts";
import { type Class, JavaObject } from "../../../../../../../overrides/jdk/java/lang/Object.ts";
import { reflectively } from "../../../../../../../overrides/jdk/java/lang/reflect/Constructor.ts";
import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from "../../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { nonNull } from "../../../../../../../overrides/runtime/objects.ts";
import type { int } from "../../../../../../../overrides/runtime/types.ts";
import { callMember, instantiate, type MemberRecord } from "../../../class-table.ts";
import { Modifier } from "./Modifier.ts";

/** What fields, methods and constructors share. Nothing is hidden from JavaScript, so access is never refused. */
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

  /** The object that has the member: the initialised class, if it is static. */
  $holder(receiver: unknown): object {
    if (!Modifier.isStatic(this.getModifiers())) return this.$owner.cast(nonNull(receiver)) as object;
    (this.$owner.$type as { $init?(): unknown }).$init?.();
    return this.$owner.$type!;
  }

  $unboxed(args: unknown[] | null): unknown[] {
    const { parameters } = this.$record;
    if ((args?.length ?? 0) !== parameters.length) throw new IllegalArgumentException("wrong number of arguments");
    return parameters.map((type, index) => unbox(type, args![index]));
  }
}

export class DeclaredField extends DeclaredMember {
  static override readonly $name: string = "java.lang.reflect.Field";

  getName(): string {
    return this.$record.name;
  }

  get(receiver: unknown): unknown {
    return box(this.$record.type, Reflect.get(this.#holder(receiver), this.$record.targetName));
  }

  set(receiver: unknown, value: unknown): void {
    Reflect.set(this.#holder(receiver), this.$record.targetName, unbox(this.$record.type, value));
  }

  #holder(receiver: unknown): object {
    const holder = this.$holder(receiver);
    if (this.$record.targetName in holder) return holder;
    throw new UnsupportedOperationException(`Reflection cannot reach the field ${this.getName()}`);
  }
}

export class DeclaredMethod extends DeclaredMember {
  static override readonly $name: string = "java.lang.reflect.Method";

  getName(): string {
    return this.$record.name;
  }

  /** @varargs */
  invoke(receiver: unknown, args: unknown[]): unknown {
    const holder = this.$holder(receiver);
    const values = this.$unboxed(args);
    return box(
      this.$record.type,
      reflectively(() => callMember(holder, this.$record, values)),
    );
  }
}

export class DeclaredConstructor<T> extends DeclaredMember {
  static override readonly $name: string = "java.lang.reflect.Constructor";

  /** @varargs */
  newInstance(args: unknown[]): T {
    const values = this.$unboxed(args);
    return reflectively(() => instantiate(this.$owner, this.$record, values) as T);
  }
}

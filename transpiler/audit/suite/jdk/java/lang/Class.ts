import { arrayClass, Class } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { noSuchMethod } from "../../../../../../overrides/jdk/java/lang/reflect/Constructor.ts";
import { NoSuchFieldException } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import type { int } from "../../../../../../overrides/runtime/types.ts";
import { findRecord, recordOf } from "../../class-table.ts";
import { DeclaredConstructor, DeclaredField, type DeclaredMember, DeclaredMethod } from "./reflect/members.ts";

function takes({ $record }: DeclaredMember, types: Class<unknown>[] | null): boolean {
  const descriptors = (types ?? []).map((type) => arrayClass(type).getName().slice(1).replaceAll(".", "/"));
  return $record.parameters.join() === descriptors.join();
}

export class ReflectiveClass<T = unknown> extends Class<T> {
  static override readonly $name: string = "java.lang.Class";

  getModifiers(): int {
    return recordOf(this).modifiers;
  }

  getDeclaredClasses(): Class<unknown>[] {
    return recordOf(this).memberClasses.map((name) => Class.forName(name));
  }

  getDeclaredConstructors(): DeclaredConstructor<T>[] {
    return recordOf(this).constructors.map((record) => new DeclaredConstructor(this, record));
  }

  /** @varargs */
  getDeclaredConstructor(parameterTypes: Class<unknown>[]): DeclaredConstructor<T> {
    const found = this.getDeclaredConstructors().find((each) => takes(each, parameterTypes));
    return found ?? noSuchMethod(this, "<init>", parameterTypes);
  }

  getDeclaredMethods(): DeclaredMethod[] {
    return recordOf(this).methods.map((record) => new DeclaredMethod(this, record));
  }

  /** @varargs */
  getDeclaredMethod(name: string, parameterTypes: Class<unknown>[]): DeclaredMethod {
    const found = this.getDeclaredMethods().find((each) => each.getName() === name && takes(each, parameterTypes));
    return found ?? noSuchMethod(this, name, parameterTypes);
  }

  getDeclaredFields(): DeclaredField[] {
    return recordOf(this).fields.map((record) => new DeclaredField(this, record));
  }

  getDeclaredField(name: string): DeclaredField {
    const found = this.getDeclaredFields().find((each) => each.getName() === name);
    if (!found) throw new NoSuchFieldException(name);
    return found;
  }

  newInstance(): T {
    return findRecord(this) ? this.getDeclaredConstructor([]).newInstance([]) : Reflect.construct(this.$type!, []);
  }
}

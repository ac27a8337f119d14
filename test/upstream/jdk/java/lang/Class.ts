import { arrayClass, Class } from "../../../../../overrides/jdk/java/lang/Object.ts";
import { noSuchMethod } from "../../../../../overrides/jdk/java/lang/reflect/Constructor.ts";
import { NoSuchFieldException } from "../../../../../overrides/jdk/java/lang/Throwable.ts";
import type { int } from "../../../../../overrides/runtime/types.ts";
import { findRecord, recordOf } from "../../class-table.ts";
import { DeclaredConstructor, DeclaredField } from "./reflect/members.ts";

function descriptorOf(type: Class<unknown>): string {
  return arrayClass(type).getName().slice(1).replaceAll(".", "/");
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
    const wanted = (parameterTypes ?? []).map(descriptorOf).join();
    const found = this.getDeclaredConstructors().find(({ $record }) => $record.parameters.join() === wanted);
    return found ?? noSuchMethod(this, "<init>", parameterTypes);
  }

  getDeclaredField(name: string): DeclaredField {
    const record = recordOf(this).fields.find((field) => field.name === name);
    if (!record) throw new NoSuchFieldException(name);
    return new DeclaredField(this, record);
  }

  newInstance(): T {
    return findRecord(this) ? this.getDeclaredConstructor([]).newInstance([]) : Reflect.construct(this.$type!, []);
  }
}

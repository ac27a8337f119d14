// What a class file would tell the JVM. The conversion writes it from the compiler's symbols.
import { type Class, classFor } from "../../../../overrides/jdk/java/lang/Object.ts";
import { UnsupportedOperationException } from "../../../../overrides/jdk/java/lang/Throwable.ts";
import { BLANK } from "../../../../overrides/runtime/types.ts";
import { refuseInPackage } from "./internals.ts";

export interface MemberRecord {
  readonly name: string;
  readonly targetName: string;
  readonly modifiers: number;
  /** A JVM descriptor, such as `I` or `[Ljava/lang/String;`: of a field, or of a method's result. */
  readonly type: string;
  readonly parameters: readonly string[];
  readonly annotations: readonly string[];
}

export interface ClassRecord {
  readonly name: string;
  readonly modifiers: number;
  readonly serialVersionUID?: string;
  readonly memberClasses: readonly string[];
  readonly fields: readonly MemberRecord[];
  readonly constructors: readonly MemberRecord[];
  readonly methods: readonly MemberRecord[];
}

const records = new Map<string, ClassRecord>();

/** Makes every class among the modules' exports known to `Class.forName`. */
export function loadClasses(table: readonly ClassRecord[], modules: readonly object[]): void {
  for (const record of table) records.set(record.name, record);
  for (const value of modules.flatMap(Object.values)) {
    if (typeof value === "function" && Object.hasOwn(value, "$name")) classFor(value);
  }
}

/** Only translated classes have one. */
export function findRecord(type: Class<unknown>): ClassRecord | undefined {
  const record = records.get(type.getName());
  if (!record && type.getName().startsWith("org.joda.")) refuseInPackage("reflection or serialization");
  return record;
}

export function recordOf(type: Class<unknown>): ClassRecord {
  const record = findRecord(type);
  if (!record) throw new UnsupportedOperationException(`There is no reflection on ${type.getName()}`);
  return record;
}

/** Of the class and its translated superclasses, nearest first. */
export function recordsUpFrom(type: Class<unknown> | null): ClassRecord[] {
  const record = type && findRecord(type);
  return record ? [record, ...recordsUpFrom(type.getSuperclass())] : [];
}

export function callMember(receiver: object, { targetName }: MemberRecord, args: readonly unknown[] = []): unknown {
  return Reflect.apply(Reflect.get(receiver, targetName), receiver, args);
}

/** An object whose fields have their defaults, and on which no Java constructor has run. */
export function allocate(type: Class<unknown>): object {
  return Reflect.construct(type.$type!, [BLANK]);
}

export function instantiate(type: Class<unknown>, constructor: MemberRecord, args: readonly unknown[]): object {
  const instance = allocate(type);
  callMember(instance, constructor, args);
  return instance;
}

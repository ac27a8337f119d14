// The grammar of the Java Object Serialization Specification, chapter 6, and what it needs to know of a class.
import { ObjectStreamException } from "../../../../../../overrides/jdk/java/io/IOException.ts";
import { Serializable } from "../../../../../../overrides/jdk/java/io/Serializable.ts";
import { type Class, classFor, classOf } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { compareStrings } from "../../../../../../overrides/runtime/natives.ts";
import { callMember, type ClassRecord, type MemberRecord, recordsUpFrom } from "../../class-table.ts";
import { Modifier } from "../lang/reflect/Modifier.ts";

export const STREAM_HEADER = 0xaced0005 | 0;
export const FIRST_HANDLE = 0x7e0000;

export const Tag = {
  NULL: 0x70,
  REFERENCE: 0x71,
  CLASS_DESCRIPTOR: 0x72,
  OBJECT: 0x73,
  STRING: 0x74,
  ARRAY: 0x75,
  BLOCK: 0x77,
  END_OF_BLOCKS: 0x78,
  LONG_BLOCK: 0x7a,
} as const;

export const Flag = { HAS_WRITE_METHOD: 1, SERIALIZABLE: 2 } as const;

export class NotSerializableException extends ObjectStreamException {
  static override readonly $name: string = "java.io.NotSerializableException";
}

export class InvalidClassException extends ObjectStreamException {
  static override readonly $name: string = "java.io.InvalidClassException";
}

export class StreamCorruptedException extends ObjectStreamException {
  static override readonly $name: string = "java.io.StreamCorruptedException";
}

export function isPrimitiveDescriptor(descriptor: string): boolean {
  return descriptor.length === 1;
}

export function isSerializable(type: Class<unknown>): boolean {
  return classFor(Serializable).isAssignableFrom(type);
}

/** In the order of the stream: primitives first, then by name. */
export function serialFieldsOf({ fields }: ClassRecord): MemberRecord[] {
  const keyOf = ({ type, name }: MemberRecord): string => (isPrimitiveDescriptor(type) ? "0" : "1") + name;
  return fields
    .filter(({ modifiers }) => !Modifier.isStatic(modifiers) && !Modifier.isTransient(modifiers))
    .sort((a, b) => compareStrings(keyOf(a), keyOf(b)));
}

/** A class's own `readObject` or `writeObject`. */
export function streamHookOf({ methods }: ClassRecord, name: string): MemberRecord | undefined {
  return methods.find((method) => method.name === name && Modifier.isPrivate(method.modifiers));
}

/** Applies `readResolve` or `writeReplace`. The nearest one counts, unless it is private to a superclass. */
export function substituteBy(name: string, value: object): unknown {
  for (const [depth, { methods }] of recordsUpFrom(classOf(value)).entries()) {
    const hook = methods.find((method) => method.name === name && method.parameters.length === 0);
    if (hook) return depth > 0 && Modifier.isPrivate(hook.modifiers) ? value : callMember(value, hook);
  }
  return value;
}

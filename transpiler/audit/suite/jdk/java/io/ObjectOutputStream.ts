import { ObjectOutputStream } from "../../../../../../overrides/jdk/java/io/ObjectStreams.ts";
import { DataOutputStream } from "../../../../../../overrides/jdk/java/io/DataOutput.ts";
import { IOException } from "../../../../../../overrides/jdk/java/io/IOException.ts";
import type { OutputStream } from "../../../../../../overrides/jdk/java/io/OutputStream.ts";
import { Class, classOf } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { longOf } from "../../../../../../overrides/runtime/long-wide.ts";
import type { byte, int } from "../../../../../../overrides/runtime/types.ts";
import { callMember, type ClassRecord, recordsUpFrom } from "../../class-table.ts";
import {
  FIRST_HANDLE,
  Flag,
  isPrimitiveDescriptor,
  isSerializable,
  NotSerializableException,
  serialFieldsOf,
  STREAM_HEADER,
  streamHookOf,
  substituteBy,
  Tag,
} from "./serial-form.ts";

const PRIMITIVE_WRITERS: Readonly<Record<string, (data: DataOutputStream, value: never) => void>> = {
  Z: (data, value) => data.writeBoolean(value),
  B: (data, value) => data.writeByte(value),
  C: (data, value) => data.writeShort(value),
  S: (data, value) => data.writeShort(value),
  I: (data, value) => data.writeInt(value),
  J: (data, value) => data.writeLong(value),
};

const OBJECT = "Ljava/lang/Object;";

/**
 * Writes strings, arrays and objects of translated classes in the JVM's format, except that a class that declares
 * no `serialVersionUID` gets 0, and an array gets the type of the field that holds it.
 */
export class ObjectWriter extends ObjectOutputStream {
  static override readonly $name: string = "java.io.ObjectOutputStream";

  readonly #data: DataOutputStream;
  readonly #valueHandles = new Map<unknown, int>();
  readonly #classHandles = new Map<string, int>();
  #nextHandle = FIRST_HANDLE;
  #block: byte[] = [];
  #writeOwnFields: (() => void) | undefined;

  constructor(target: OutputStream) {
    super(target);
    this.#data = new DataOutputStream(target);
    this.#data.writeInt(STREAM_HEADER);
  }

  override write$int(value: int): void {
    if (this.#block.push(value) === 255) this.#endBlock();
  }

  writeObject(value: unknown): void {
    this.#endBlock();
    this.#writeValue(value, OBJECT);
  }

  defaultWriteObject(): void {
    if (!this.#writeOwnFields) throw new IOException("not in call to writeObject");
    this.#endBlock();
    this.#writeOwnFields();
  }

  override flush(): void {
    this.#endBlock();
    super.flush();
  }

  #endBlock(): void {
    if (this.#block.length > 0) this.#data.write$bytes([Tag.BLOCK, this.#block.length, ...this.#block]);
    this.#block = [];
  }

  #writeReference(handle: int): void {
    this.#data.writeByte(Tag.REFERENCE);
    this.#data.writeInt(handle);
  }

  #writeValue(value: unknown, type: string): void {
    if (isPrimitiveDescriptor(type)) return PRIMITIVE_WRITERS[type](this.#data, value as never);
    if (value === null) return this.#data.writeByte(Tag.NULL);
    if (this.#valueHandles.has(value)) return this.#writeReference(this.#valueHandles.get(value)!);
    if (Array.isArray(value)) return this.#writeArray(value, type.startsWith("[") ? type : `[${OBJECT}`);
    if (typeof value !== "string") return this.#writeInstance(value as object);
    this.#data.writeByte(Tag.STRING);
    this.#valueHandles.set(value, this.#nextHandle++);
    this.#data.writeUTF(value);
  }

  #writeArray(array: readonly unknown[], type: string): void {
    this.#data.writeByte(Tag.ARRAY);
    this.#writeDescriptor(type.replaceAll("/", "."), []);
    this.#valueHandles.set(array, this.#nextHandle++);
    this.#data.writeInt(array.length);
    for (const element of array) this.#writeValue(element, type.slice(1));
  }

  #writeInstance(original: object): void {
    const instance = substituteBy("writeReplace", original) as object;
    const type = classOf(instance);
    const levels = recordsUpFrom(type).filter(({ name }) => isSerializable(Class.forName(name)));
    if (levels.length === 0) throw new NotSerializableException(type.getName());
    this.#data.writeByte(Tag.OBJECT);
    this.#writeDescriptor(type.getName(), levels);
    this.#valueHandles.set(original, this.#nextHandle).set(instance, this.#nextHandle++);
    for (const level of levels.toReversed()) this.#writeLevel(instance, level);
  }

  #writeDescriptor(name: string, [record, ...above]: readonly ClassRecord[]): void {
    if (this.#classHandles.has(name)) return this.#writeReference(this.#classHandles.get(name)!);
    this.#classHandles.set(name, this.#nextHandle++);
    const data = this.#data;
    const fields = record ? serialFieldsOf(record) : [];
    data.writeByte(Tag.CLASS_DESCRIPTOR);
    data.writeUTF(name);
    data.writeLong(longOf(BigInt(record?.serialVersionUID ?? 0)));
    data.writeByte(Flag.SERIALIZABLE | (record && streamHookOf(record, "writeObject") ? Flag.HAS_WRITE_METHOD : 0));
    data.writeShort(fields.length);
    for (const field of fields) {
      data.writeByte(field.type.charCodeAt(0));
      data.writeUTF(field.name);
      if (!isPrimitiveDescriptor(field.type)) this.#writeValue(field.type, OBJECT);
    }
    data.writeByte(Tag.END_OF_BLOCKS);
    if (above.length > 0) this.#writeDescriptor(above[0].name, above);
    else data.writeByte(Tag.NULL);
  }

  #writeLevel(instance: object, record: ClassRecord): void {
    const outer = this.#writeOwnFields;
    this.#writeOwnFields = () => {
      for (const { targetName, type } of serialFieldsOf(record))
        this.#writeValue(Reflect.get(instance, targetName), type);
    };
    const hook = streamHookOf(record, "writeObject");
    if (hook) {
      callMember(instance, hook, [this]);
      this.#endBlock();
      this.#data.writeByte(Tag.END_OF_BLOCKS);
    } else this.#writeOwnFields();
    this.#writeOwnFields = outer;
  }
}

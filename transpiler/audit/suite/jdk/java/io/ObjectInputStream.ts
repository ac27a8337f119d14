import { ObjectInputStream } from "../../../../../../overrides/jdk/java/io/ObjectStreams.ts";
import { DataInputStream } from "../../../../../../overrides/jdk/java/io/DataInput.ts";
import type { InputStream } from "../../../../../../overrides/jdk/java/io/InputStream.ts";
import { IOException } from "../../../../../../overrides/jdk/java/io/IOException.ts";
import { Class, classOf } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { elementAt } from "../../../../../../overrides/runtime/arrays.ts";
import { charToString } from "../../../../../../overrides/runtime/text.ts";
import type { int, long } from "../../../../../../overrides/runtime/types.ts";
import { allocate, callMember, findRecord, instantiate, recordsUpFrom } from "../../class-table.ts";
import { refuseInPackage } from "../../internals.ts";
import {
  FIRST_HANDLE,
  Flag,
  InvalidClassException,
  isPrimitiveDescriptor,
  isSerializable,
  serialFieldsOf,
  STREAM_HEADER,
  StreamCorruptedException,
  streamHookOf,
  substituteBy,
  Tag,
} from "./serial-form.ts";

interface Descriptor {
  readonly name: string;
  version: long;
  flags: int;
  readonly fields: { name: string; type: string }[];
  parent: Descriptor | null;
}

const PRIMITIVE_READERS: Readonly<Record<string, (data: DataInputStream) => unknown>> = {
  Z: (data) => data.readBoolean(),
  B: (data) => data.readByte(),
  C: (data) => data.readUnsignedShort(),
  S: (data) => data.readShort(),
  I: (data) => data.readInt(),
  J: (data) => data.readLong(),
};

/** Reads strings, arrays and objects of translated classes, as the JVM writes them. */
export class ObjectReader extends ObjectInputStream {
  static override readonly $name: string = "java.io.ObjectInputStream";

  readonly #data: DataInputStream;
  readonly #handles: unknown[] = [];
  #leftInBlock = 0;
  #readOwnFields: (() => void) | undefined;

  constructor(source: InputStream) {
    super();
    refuseInPackage("reflection or serialization");
    this.#data = new DataInputStream(source);
    if (this.#data.readInt() !== STREAM_HEADER) throw new StreamCorruptedException("invalid stream header");
  }

  /** What a `writeObject` method writes besides objects comes in blocks. */
  read(): int {
    while (this.#leftInBlock === 0) {
      const length = this.#blockLength(this.#data.read());
      if (length === undefined) return -1;
      this.#leftInBlock = length;
    }
    this.#leftInBlock--;
    return this.#data.read();
  }

  readObject(): unknown {
    return this.#readTagged(this.#data.readUnsignedByte());
  }

  defaultReadObject(): void {
    if (!this.#readOwnFields) throw new IOException("not in call to readObject");
    this.#readOwnFields();
  }

  override close(): void {
    this.#data.close();
  }

  #blockLength(tag: int): int | undefined {
    return tag === Tag.BLOCK
      ? this.#data.readUnsignedByte()
      : tag === Tag.LONG_BLOCK
        ? this.#data.readInt()
        : undefined;
  }

  #remember<T>(value: T): T {
    this.#handles.push(value);
    return value;
  }

  #readTagged(tag: int): unknown {
    switch (tag) {
      case Tag.NULL:
        return null;
      case Tag.REFERENCE:
        return elementAt(this.#handles, this.#data.readInt() - FIRST_HANDLE);
      case Tag.STRING:
        return this.#remember(this.#data.readUTF());
      case Tag.CLASS_DESCRIPTOR:
        return this.#readDescriptor();
      case Tag.ARRAY:
        return this.#readArray(this.readObject() as Descriptor);
      case Tag.OBJECT:
        return this.#readInstance(this.readObject() as Descriptor);
      default:
        throw new StreamCorruptedException(`invalid type code: ${tag.toString(16)}`);
    }
  }

  #readValue(type: string): unknown {
    return isPrimitiveDescriptor(type) ? PRIMITIVE_READERS[type](this.#data) : this.readObject();
  }

  #readDescriptor(): Descriptor {
    const data = this.#data;
    const descriptor = this.#remember<Descriptor>({
      name: data.readUTF(),
      version: data.readLong(),
      flags: data.readByte(),
      fields: [],
      parent: null,
    });
    for (let count = data.readShort(); count > 0; count--) {
      const code = charToString(data.readUnsignedByte());
      descriptor.fields.push({
        name: data.readUTF(),
        type: "L[".includes(code) ? (this.readObject() as string) : code,
      });
    }
    this.#skipToEndOfBlocks();
    descriptor.parent = this.readObject() as Descriptor | null;
    return descriptor;
  }

  #skipToEndOfBlocks(): void {
    for (;;) {
      while (this.#leftInBlock > 0) this.read();
      const tag = this.#data.readUnsignedByte();
      if (tag === Tag.END_OF_BLOCKS) return;
      const length = this.#blockLength(tag);
      if (length === undefined) this.#readTagged(tag);
      else this.#leftInBlock = length;
    }
  }

  #readArray({ name }: Descriptor): unknown[] {
    const array = this.#remember<unknown[]>([]);
    for (let count = this.#data.readInt(); count > 0; count--) array.push(this.#readValue(name.slice(1)));
    return array;
  }

  #readInstance(descriptor: Descriptor): unknown {
    const handle = this.#handles.length;
    const instance = this.#remember(createForReading(Class.forName(descriptor.name)));
    this.#readLevels(instance, descriptor);
    return (this.#handles[handle] = substituteBy("readResolve", instance));
  }

  /** The data of each serializable class of the object, the topmost first. That of a former superclass is dropped. */
  #readLevels(instance: object, { name, version, flags, fields, parent }: Descriptor): void {
    if (parent) this.#readLevels(instance, parent);
    const record = recordsUpFrom(classOf(instance)).find((each) => each.name === name);
    const declared = record?.serialVersionUID ?? `${version}`;
    if (declared !== `${version}`) {
      throw new InvalidClassException(`${name}; the stream has serialVersionUID ${version}, the class ${declared}`);
    }
    const outer = this.#readOwnFields;
    this.#readOwnFields = () => {
      for (const field of fields) {
        const value = this.#readValue(field.type);
        const own = record && serialFieldsOf(record).find((each) => each.name === field.name);
        if (own) Reflect.set(instance, own.targetName, value);
      }
    };
    const hook = record && streamHookOf(record, "readObject");
    if (hook) callMember(instance, hook, [this]);
    else this.#readOwnFields();
    this.#readOwnFields = outer;
    if (flags & Flag.HAS_WRITE_METHOD) this.#skipToEndOfBlocks();
  }
}

/** Only the constructor of the nearest class that is not serializable runs. */
function createForReading(type: Class<unknown>): object {
  let base = type;
  while (isSerializable(base)) base = base.getSuperclass()!;
  if (base === type) throw new InvalidClassException(`${type.getName()}; class invalid for deserialization`);
  const record = findRecord(base);
  if (!record) return allocate(type);
  const constructor = record.constructors.find(({ parameters }) => parameters.length === 0);
  if (!constructor) throw new InvalidClassException(`${type.getName()}; no valid constructor`);
  return instantiate(type, constructor, []);
}

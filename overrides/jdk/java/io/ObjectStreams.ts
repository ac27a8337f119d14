// The package has no Java serialization. These types let `readObject` and `writeObject` methods compile;
// test/upstream has streams that implement them.
import type { JavaType } from "../../../runtime/types.ts";
import { DataInput, DataSource } from "./DataInput.ts";
import { DataOutput, DataSink } from "./DataOutput.ts";

export abstract class ObjectInputStream extends DataSource {
  static override readonly $name: string = "java.io.ObjectInputStream";
  static override readonly $interfaces: readonly JavaType[] = [DataInput];

  abstract readObject(): unknown;
  abstract defaultReadObject(): void;
}

export abstract class ObjectOutputStream extends DataSink {
  static override readonly $name: string = "java.io.ObjectOutputStream";
  static override readonly $interfaces: readonly JavaType[] = [DataOutput];

  abstract writeObject(value: unknown): void;
  abstract defaultWriteObject(): void;
}

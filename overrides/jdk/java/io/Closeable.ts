import { JavaInterface } from "../../../runtime/interface.ts";
import type { JavaType } from "../../../runtime/types.ts";
import { AutoCloseable } from "../lang/AutoCloseable.ts";

export interface Closeable extends AutoCloseable {}

export abstract class Closeable extends JavaInterface {
  static override readonly $name: string = "java.io.Closeable";
  static override readonly $interfaces: readonly JavaType[] = [AutoCloseable];
}

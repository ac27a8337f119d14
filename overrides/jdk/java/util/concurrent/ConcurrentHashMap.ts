import { JavaInterface } from "../../../../runtime/interface.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { int, JavaType } from "../../../../runtime/types.ts";
import { Serializable } from "../../io/Serializable.ts";
import { HashedMap } from "../HashMap.ts";
import { JavaMap } from "../Map.ts";
import type { Mapping } from "../MapEntry.ts";

export interface ConcurrentMap<K, V> extends JavaMap<K, V> {}

// oxlint-disable-next-line no-unused-vars
export abstract class ConcurrentMap<K, V> extends JavaInterface {
  static override readonly $name: string = "java.util.concurrent.ConcurrentMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];
}

/** With one thread, a hash map that refuses null and may be changed while it is iterated. */
export class ConcurrentHashMap<K, V> extends HashedMap<K, V> implements ConcurrentMap<K, V>, Serializable {
  static override readonly $name: string = "java.util.concurrent.ConcurrentHashMap";
  static override readonly $interfaces: readonly JavaType[] = [ConcurrentMap, Serializable];

  override get(key: unknown): V {
    const stored = this.$byKey.get(key);
    return stored === undefined ? super.get(key) : stored.value;
  }

  override put(key: K, value: V): V {
    return super.put(key, nonNull(value));
  }

  override $findEqual(key: unknown): Mapping<K, V> | undefined {
    return super.$findEqual(nonNull(key));
  }

  override $changes(): int {
    return 0;
  }
}

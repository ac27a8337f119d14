import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { compareOf } from "../lang/Comparable.ts";
import type { Enum } from "../lang/Enum.ts";
import type { Class } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import type { Collection } from "./Collection.ts";
import { KeySet } from "./map-views.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";

export class EnumMap<K, V> extends StoredMap<K, V> implements JavaMap<K, V> {
  static override readonly $name: string = "java.util.EnumMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap];

  private readonly byConstant: Map<unknown, Mapping<K, V>> = new Map();

  constructor(keyType: Class<K>);
  constructor(mappings: JavaMap<K, V>);
  constructor(source: Class<K> | JavaMap<K, V>) {
    super();
    if (source instanceof JavaMap) this.putAll$(source);
  }

  size(): int {
    return this.byConstant.size;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.byConstant.get(key);
  }

  $insert(key: K, value: V): void {
    this.byConstant.set(nonNull(key), new Mapping(key, value));
  }

  $delete({ key }: Mapping<K, V>): void {
    this.byConstant.delete(key);
  }

  $mappings(): Mapping<K, V>[] {
    return [...this.byConstant.values()].sort((a, b) => compareOf(a.key, b.key));
  }
}

export class EnumSet<E> extends KeySet<E> {
  static override readonly $name: string = "java.util.EnumSet";

  private readonly type: Class<E>;

  private constructor(type: Class<E>, elements: Iterable<E>) {
    super(new EnumMap(type));
    this.type = type;
    for (const element of elements) this.add(element);
  }

  static noneOf<E>(type: Class<E>): EnumSet<E> {
    return new EnumSet(type, []);
  }

  static allOf<E>(type: Class<E>): EnumSet<E> {
    return new EnumSet(type, type.getEnumConstants()!);
  }

  /** @varargs */
  static of<E extends Enum<E>>(first: E, rest: E[]): EnumSet<E> {
    return new EnumSet(first.getDeclaringClass(), [first, ...rest]);
  }

  static range<E extends Enum<E>>(from: E, to: E): EnumSet<E> {
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(`${from} > ${to}`);
    const type = from.getDeclaringClass();
    return new EnumSet(type, type.getEnumConstants()!.slice(from.ordinal(), to.ordinal() + 1));
  }

  static copyOf<E extends Enum<E>>(elements: Collection<E>): EnumSet<E> {
    if (elements instanceof EnumSet) return new EnumSet<E>(elements.type, elements);
    const [first, ...rest] = elements;
    if (first === undefined) throw new IllegalArgumentException("Collection is empty");
    return EnumSet.of(first, rest);
  }

  static complementOf<E>(set: EnumSet<E>): EnumSet<E> {
    return new EnumSet(
      set.type,
      set.type.getEnumConstants()!.filter((each) => !set.contains(each)),
    );
  }

  override add(element: E): boolean {
    return this.$map.put(element, this) === null;
  }
}

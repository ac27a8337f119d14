import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { Enum } from "../lang/Enum.ts";
import { Class, classOf } from "../lang/Object.ts";
import { ClassCastException, IllegalArgumentException } from "../lang/Throwable.ts";
import type { Extends } from "../lang/wildcards.ts";
import type { Collection } from "./Collection.ts";
import { required } from "./Deque.ts";
import { KeysAsSet } from "./HashSet.ts";
import { eachOf, itself, type JavaIterator, Lookahead } from "./Iterator.ts";
import { JavaMap, StoredMap } from "./Map.ts";
import { Mapping } from "./MapEntry.ts";
import { generated } from "./stream/steps.ts";

/** Asking for the constants also initialises the enum, as on the JVM. */
function constantsOf<E>(type: Class<E>): E[] {
  const constants = type.getEnumConstants();
  if (!constants) throw new ClassCastException(`${type} not an enum`);
  return constants;
}

/** Its iterators never fail. */
export class EnumMap<K extends Enum<K>, V> extends StoredMap<K, V> implements JavaMap<K, V>, Cloneable, Serializable {
  static override readonly $name: string = "java.util.EnumMap";
  static override readonly $interfaces: readonly JavaType[] = [JavaMap, Cloneable, Serializable];

  readonly $type: Class<K>;
  readonly $constants: readonly K[];
  $byConstant: Map<unknown, Mapping<K, V>> = new Map();

  constructor(keyType: Class<K>);
  constructor(mappings: JavaMap<K, Extends<V>>);
  constructor(source: Class<K> | JavaMap<K, V>) {
    super();
    if (source instanceof Class) this.$type = source;
    else if (source instanceof EnumMap) this.$type = source.$type;
    else if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
    else this.$type = source.keySet().iterator().next().getDeclaringClass();
    this.$constants = constantsOf(this.$type);
    if (!(source instanceof Class)) this.putAll$(source);
  }

  $count(): int {
    return this.$byConstant.size;
  }

  $find(key: unknown): Mapping<K, V> | undefined {
    return this.$byConstant.get(key);
  }

  $insert(key: K, value: V): void {
    if (!this.$type.isInstance(nonNull(key))) throw new ClassCastException(`${classOf(key)} != ${this.$type}`);
    this.$byConstant.set(key, new Mapping(key, value));
  }

  $delete({ key }: Mapping<K, V>): void {
    this.$byConstant.delete(key);
  }

  *$mappings(): Iterable<Mapping<K, V>> {
    for (const constant of this.$constants) if (this.$byConstant.has(constant)) yield this.$byConstant.get(constant)!;
  }

  override $changes(): int {
    return 0;
  }

  /** It looks ahead no sooner than it is asked to. */
  override $cursor<E>(part: (mapping: Mapping<K, V>) => E): JavaIterator<E> {
    let index = 0;
    let given: Mapping<K, V>;
    const hasNext = (): boolean => {
      while (index < this.$constants.length && !this.$find(this.$constants[index])) index++;
      return index < this.$constants.length;
    };
    const next = (): E => part((given = required(hasNext() ? this.$find(this.$constants[index++])! : null!)));
    return Object.assign(
      new Lookahead(
        generated(() => 0),
        next,
        () => this.$delete(given),
      ),
      { hasNext },
    );
  }

  override clone(): EnumMap<K, V> {
    const copy = Object.assign(super.clone() as this, { $byConstant: new Map() });
    for (const { key, value } of this.$mappings()) copy.$insert(key, value);
    return copy;
  }
}

export class EnumSet<E extends Enum<E>> extends KeysAsSet<E> implements Cloneable, Serializable {
  static override readonly $name: string = "java.util.EnumSet";
  static override readonly $interfaces: readonly JavaType[] = [Cloneable, Serializable];

  declare $map: EnumMap<E, unknown>;

  private constructor(type: Class<E>, includes: (constant: E) => boolean) {
    super(new EnumMap(type));
    for (const constant of this.$map.$constants.filter(includes)) this.add(constant);
  }

  static noneOf<E extends Enum<E>>(type: Class<E>): EnumSet<E> {
    return new EnumSet(type, () => false);
  }

  static allOf<E extends Enum<E>>(type: Class<E>): EnumSet<E> {
    return new EnumSet(type, () => true);
  }

  /** @varargs */
  static of<E extends Enum<E>>(first: E, rest: E[]): EnumSet<E> {
    const set = EnumSet.noneOf(first.getDeclaringClass());
    for (const element of [first, ...rest]) set.add(element);
    return set;
  }

  static range<E extends Enum<E>>(from: E, to: E): EnumSet<E> {
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(`${from} > ${to}`);
    return new EnumSet(from.getDeclaringClass(), (each) => each.compareTo(from) >= 0 && each.compareTo(to) <= 0);
  }

  static copyOf<E extends Enum<E>>(elements: Collection<E>): EnumSet<E> {
    if (elements instanceof EnumSet) return elements.clone();
    const [first, ...rest] = eachOf(elements);
    if (first === undefined) throw new IllegalArgumentException("Collection is empty");
    return EnumSet.of(first, rest);
  }

  static complementOf<E extends Enum<E>>(set: EnumSet<E>): EnumSet<E> {
    return new EnumSet(set.$map.$type, (each) => !set.contains(each));
  }

  /** It gives the elements that there were at the start. */
  override iterator(): JavaIterator<E> {
    return new Lookahead([...this.$map.keySet()], itself, (element) => this.remove(element));
  }

  override clone(): EnumSet<E> {
    return super.clone() as this;
  }
}

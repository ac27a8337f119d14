import { JavaObject } from "../lang/Object.ts";
import { FixedMapping, type MapEntry, Mapping } from "./MapEntry.ts";

/** Here only as the home of `SimpleEntry`: it cannot be extended. */
export abstract class AbstractMap extends JavaObject {
  static override readonly $name: string = "java.util.AbstractMap";

  private constructor() {
    super();
  }
}

export class SimpleEntry<K, V> extends Mapping<K, V> implements MapEntry<K, V> {
  static override readonly $name: string = "java.util.AbstractMap$SimpleEntry";
}

export class SimpleImmutableEntry<K, V> extends FixedMapping<K, V> implements MapEntry<K, V> {
  static override readonly $name: string = "java.util.AbstractMap$SimpleImmutableEntry";
}

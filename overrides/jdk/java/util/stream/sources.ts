// The methods of other classes that give a stream.
import { nonNull } from "../../../../runtime/objects.ts";
import type { double, int, long } from "../../../../runtime/types.ts";
import { asSequence, type CharSequence } from "../../lang/CharSequence.ts";
import type { JavaIterable } from "../../lang/Iterable.ts";
import { JavaObject } from "../../lang/Object.ts";
import { linesOf, toCharArray } from "../../lang/strings.ts";
import { ArrayIndexOutOfBoundsException } from "../../lang/Throwable.ts";
import type { Extends } from "../../lang/wildcards.ts";
import { AbstractCollection, Collection } from "../Collection.ts";
import { eachOf, type JavaIterator } from "../Iterator.ts";
import type { Optional } from "../Optional.ts";
import type { Pattern } from "../regex/Pattern.ts";
import { SubList } from "../List.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";
import type { Size } from "./Pipeline.ts";
import { counted, deferred, mapped } from "./steps.ts";
import { Stream } from "./Stream.ts";

function sizedStream<T>(collection: Collection<T>): Stream<T> {
  // A part of a list that has changed fails here already.
  if (collection instanceof SubList) collection.size();
  const elements = collection instanceof AbstractCollection ? collection.$each$() : eachOf(nonNull(collection));
  return new Stream(elements, () => collection.size());
}

/** @addsTo java.util.Collection */
export abstract class CollectionStreams extends JavaObject {
  static override readonly $name: string = "additions.CollectionStreams";

  static stream<E>(self: Collection<E>): Stream<E> {
    return sizedStream(self);
  }

  static parallelStream<E>(self: Collection<E>): Stream<E> {
    return sizedStream(self);
  }
}

/** @addsTo java.util.Optional */
export abstract class OptionalStreams extends JavaObject {
  static override readonly $name: string = "additions.OptionalStreams";

  static stream<T>(self: Optional<T>): Stream<T> {
    return Stream.ofNullable(self.orElse(null!));
  }
}

function slice<T>(array: readonly T[], from: int = 0, to: int = array.length): [Iterable<T>, Size] {
  if (from > to) throw new ArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException().init$int(from < 0 ? from : to);
  return [mapped(counted(from, to - from), (index) => array[index as int]), () => to - from];
}

/** @addsTo java.util.Arrays */
export abstract class ArrayStreams extends JavaObject {
  static override readonly $name: string = "additions.ArrayStreams";

  static stream<T>(array: T[]): Stream<T>;
  static stream<T>(array: T[], from: int, to: int): Stream<T>;
  static stream<T>(array: T[], from?: int, to?: int): Stream<T> {
    return new Stream(...slice(array, from, to));
  }

  static stream$ints(array: int[]): IntStream;
  static stream$ints(array: int[], from: int, to: int): IntStream;
  static stream$ints(array: int[], from?: int, to?: int): IntStream {
    return new IntStream(...slice(array, from, to));
  }

  static stream$longs(array: long[]): LongStream {
    return LongStream.of(array);
  }

  static stream$doubles(array: double[]): DoubleStream {
    return DoubleStream.of(array);
  }
}

/** @addsTo java.lang.CharSequence */
export abstract class CharacterStreams extends JavaObject {
  static override readonly $name: string = "additions.CharacterStreams";

  static chars(self: CharSequence): IntStream {
    nonNull(self);
    return new IntStream(
      deferred(() => toCharArray(self.toString())),
      () => self.toString().length,
    );
  }

  static codePoints(self: CharSequence): IntStream {
    nonNull(self);
    return new IntStream(deferred(() => Array.from(self.toString(), (each) => each.codePointAt(0)!)));
  }
}

/** @addsTo java.lang.String */
export abstract class StringStreams extends JavaObject {
  static override readonly $name: string = "additions.StringStreams";

  static chars(self: string): IntStream {
    return CharacterStreams.chars(asSequence(self));
  }

  static codePoints(self: string): IntStream {
    return CharacterStreams.codePoints(asSequence(self));
  }

  static lines(self: string): Stream<string> {
    return new Stream(linesOf(self));
  }
}

/** @addsTo java.util.regex.Pattern */
export abstract class PatternStreams extends JavaObject {
  static override readonly $name: string = "additions.PatternStreams";

  static splitAsStream(self: Pattern, input: CharSequence): Stream<string> {
    nonNull(self);
    return new Stream(deferred(() => self.split$(input)));
  }
}

/** Only the way from an `Iterable` or an `Iterator` to a stream. */
export class Spliterator<T> extends JavaObject {
  static override readonly $name: string = "java.util.Spliterator";
  static readonly ORDERED: int = 16;
  static readonly NONNULL: int = 256;
  static readonly IMMUTABLE: int = 1024;

  readonly $stream: Stream<T>;

  /** @internal */
  constructor(stream: Stream<T>) {
    super();
    this.$stream = stream;
  }
}

/** @addsTo java.lang.Iterable */
export abstract class IterableStreams extends JavaObject {
  static override readonly $name: string = "additions.IterableStreams";

  static spliterator<T>(self: JavaIterable<T>): Spliterator<T> {
    if (self instanceof Collection) return new Spliterator(sizedStream<T>(self));
    return Spliterators.spliteratorUnknownSize(self.iterator(), 0);
  }
}

export abstract class Spliterators extends JavaObject {
  static override readonly $name: string = "java.util.Spliterators";

  static spliteratorUnknownSize<T>(iterator: JavaIterator<Extends<T>>, _characteristics: int): Spliterator<T> {
    nonNull(iterator);
    return new Spliterator(new Stream(eachOf({ iterator: () => iterator })));
  }
}

export abstract class StreamSupport extends JavaObject {
  static override readonly $name: string = "java.util.stream.StreamSupport";

  static stream<T>(spliterator: Spliterator<T>, _parallel: boolean): Stream<T> {
    return spliterator.$stream;
  }
}

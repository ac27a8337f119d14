import { longToInt } from "../../../../runtime/conversions.ts";
import { lambda } from "../../../../runtime/lambda.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import { stringOf } from "../../../../runtime/text.ts";
import { JavaBoolean } from "../../lang/Boolean.ts";
import { asSequence, type CharSequence } from "../../lang/CharSequence.ts";
import { Double } from "../../lang/Double.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import { IllegalStateException } from "../../lang/Throwable.ts";
import type { Extends } from "../../lang/wildcards.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";
import type { Comparator } from "../Comparator.ts";
import { FixedMap } from "../fixed.ts";
import { BiFunction } from "../function/BiFunction.ts";
import { JavaFunction } from "../function/Function.ts";
import { BinaryOperator } from "../function/operators.ts";
import type { Predicate } from "../function/Predicate.ts";
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from "../function/primitives.ts";
import { Supplier } from "../function/Supplier.ts";
import { HashMap } from "../HashMap.ts";
import { HashSet } from "../HashSet.ts";
import { ListFactories, MapFactories, SetFactories } from "../immutable.ts";
import type { List } from "../List.ts";
import type { JavaMap } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { Optional } from "../Optional.ts";
import type { JavaSet } from "../Set.ts";
import { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from "../statistics.ts";
import { StringJoiner } from "../StringJoiner.ts";
import { Collector } from "./Collector.ts";
import { type Stream, streamOver } from "./Stream.ts";

function collector<T, A, R = A>(
  start: () => A,
  add: (container: A, element: T) => void,
  finish: (container: A) => R = (container) => container as unknown as R,
): Collector<T, unknown, R> {
  return new Collector<T, unknown, R>({ start, add, finish });
}

function finishing<T, R, S>({ $steps }: Collector<T, unknown, R>, finish: (result: R) => S): Collector<T, unknown, S> {
  return collector($steps.start, $steps.add, (container) => finish($steps.finish(container)));
}

function folding<T, A, R>(
  start: A,
  next: (sofar: A, element: T) => A,
  finish: (last: A) => R,
): Collector<T, unknown, R> {
  return collector(
    () => [start],
    (cell, element: T) => (cell[0] = next(cell[0], element)),
    ([last]) => finish(last),
  );
}

function adding<T, C extends Collection<T>>(create: () => C): Collector<T, unknown, C> {
  return collector(create, (collection, element: T) => collection.add(element));
}

function newHashMap<K, V>(): Supplier<JavaMap<K, V>> {
  return lambda(Supplier, ["get"], () => new HashMap());
}

export abstract class Collectors extends JavaObject {
  static override readonly $name: string = "java.util.stream.Collectors";

  static toList<T>(): Collector<T, unknown, List<T>> {
    return adding(() => new ArrayList<T>());
  }

  static toSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return adding(() => new HashSet<T>());
  }

  static toCollection<T, C extends Collection<T>>(factory: Supplier<C>): Collector<T, unknown, C> {
    return adding(() => factory.get());
  }

  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return finishing(Collectors.toList<T>(), (list) => ListFactories.copyOf(list));
  }

  static toUnmodifiableSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return finishing(Collectors.toSet<T>(), (set) => SetFactories.copyOf(set));
  }

  static toMap<T, K, U>(
    key: JavaFunction<T, Extends<K>>,
    value: JavaFunction<T, Extends<U>>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    return collector(
      () => new HashMap<K, U>(),
      (map, element: T) => {
        const [newKey, newValue] = [key.apply(element), nonNull(value.apply(element))];
        const old = map.putIfAbsent(newKey, newValue);
        if (old === null) return;
        const values = `${stringOf(old)} and ${stringOf(newValue)}`;
        throw new IllegalStateException(`Duplicate key ${stringOf(newKey)} (attempted merging values ${values})`);
      },
    );
  }

  static toMap$merging<T, K, U>(
    key: JavaFunction<T, Extends<K>>,
    value: JavaFunction<T, Extends<U>>,
    merge: BinaryOperator<U>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    return Collectors.toMap$into(key, value, merge, newHashMap<K, U>());
  }

  static toMap$into<T, K, U, M extends JavaMap<K, U>>(
    key: JavaFunction<T, Extends<K>>,
    value: JavaFunction<T, Extends<U>>,
    merge: BinaryOperator<U>,
    factory: Supplier<M>,
  ): Collector<T, unknown, M> {
    return collector(
      () => factory.get(),
      (map, element: T) => map.merge$(key.apply(element), value.apply(element), merge),
    );
  }

  static toUnmodifiableMap<T, K, U>(
    key: JavaFunction<T, Extends<K>>,
    value: JavaFunction<T, Extends<U>>,
    merge?: BinaryOperator<U>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    Objects.requireNonNull$(key, "keyMapper");
    Objects.requireNonNull$(value, "valueMapper");
    Objects.requireNonNull$(merge, "mergeFunction");
    const mutable = merge ? Collectors.toMap$merging(key, value, merge) : Collectors.toMap(key, value);
    return finishing(mutable, (map) => MapFactories.copyOf(map));
  }

  static joining(delimiter?: CharSequence): Collector<CharSequence, unknown, string>;
  static joining(
    delimiter: CharSequence,
    prefix: CharSequence,
    suffix: CharSequence,
  ): Collector<CharSequence, unknown, string>;
  static joining(
    delimiter: CharSequence = asSequence(""),
    ...ends: CharSequence[]
  ): Collector<CharSequence, unknown, string> {
    return collector(
      () => new StringJoiner(delimiter, ends[0], ends[1]),
      (joiner, part: CharSequence) => joiner.add(part),
      String,
    );
  }

  static groupingBy<T, K>(classifier: JavaFunction<T, Extends<K>>): Collector<T, unknown, JavaMap<K, List<T>>> {
    return Collectors.groupingBy$then(classifier, Collectors.toList<T>());
  }

  static groupingBy$then<T, K, A, D>(
    classifier: JavaFunction<T, Extends<K>>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<K, D>> {
    return Collectors.groupingBy$into(classifier, newHashMap<K, D>(), downstream);
  }

  static groupingBy$into<T, K, D, A, M extends JavaMap<K, D>>(
    classifier: JavaFunction<T, Extends<K>>,
    factory: Supplier<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, M> {
    const { start, add, finish } = downstream.$steps;
    const create = lambda<JavaFunction<K, A>>(JavaFunction, ["apply"], start);
    return collector(
      () => factory.get() as unknown as JavaMap<K, A>,
      (groups, element: T) => {
        const key = Objects.requireNonNull$(classifier.apply(element), "element cannot be mapped to a null key");
        add(groups.computeIfAbsent$(key, create), element);
      },
      (groups) => {
        groups.replaceAll$(lambda(BiFunction, ["apply"], (_: K, container: A) => finish(container)));
        return groups as unknown as M;
      },
    );
  }

  static partitioningBy<T>(predicate: Predicate<T>): Collector<T, unknown, JavaMap<JavaBoolean, List<T>>> {
    return Collectors.partitioningBy$then(predicate, Collectors.toList<T>());
  }

  static partitioningBy$then<T, D, A>(
    predicate: Predicate<T>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<JavaBoolean, D>> {
    const { start, add, finish } = downstream.$steps;
    return collector(
      () => [start(), start()],
      (sides, element: T) => add(sides[predicate.test(element) ? 0 : 1], element),
      (sides) => {
        const [accepted, rejected] = sides.map((side) => finish(side));
        return new FixedMap([
          [JavaBoolean.FALSE, rejected],
          [JavaBoolean.TRUE, accepted],
        ]);
      },
    );
  }

  static mapping<T, U, A, R>(
    mapper: JavaFunction<T, Extends<U>>,
    downstream: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    const { start, add, finish } = downstream.$steps;
    return collector(start, (container, element: T) => add(container, mapper.apply(element)), finish);
  }

  static filtering<T, A, R>(predicate: Predicate<T>, downstream: Collector<T, A, R>): Collector<T, unknown, R> {
    const { start, add, finish } = downstream.$steps;
    return collector(start, (container, element: T) => predicate.test(element) && add(container, element), finish);
  }

  static flatMapping<T, U, A, R>(
    mapper: JavaFunction<T, Stream<Extends<U>>>,
    downstream: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    const { start, add, finish } = downstream.$steps;
    const addAll = (container: A, element: T): void => {
      for (const each of streamOver([element]).flatMap(mapper)) add(container, each);
    };
    return collector(start, addAll, finish);
  }

  static collectingAndThen<T, A, R, S>(
    downstream: Collector<T, A, R>,
    finisher: JavaFunction<R, S>,
  ): Collector<T, A, S> {
    const { start, add, finish } = downstream.$steps;
    nonNull(finisher);
    return new Collector({ start, add, finish: (container) => finisher.apply(finish(container)) });
  }

  static teeing<T, A, B, X, Y, R>(
    first: Collector<T, A, X>,
    second: Collector<T, B, Y>,
    merger: BiFunction<X, Y, R>,
  ): Collector<T, unknown, R> {
    const left = Objects.requireNonNull$(first, "downstream1").$steps;
    const right = Objects.requireNonNull$(second, "downstream2").$steps;
    Objects.requireNonNull$(merger, "merger");
    return collector(
      (): [A, B] => [left.start(), right.start()],
      ([a, b], element: T) => (left.add(a, element), right.add(b, element)),
      ([a, b]) => merger.apply(left.finish(a), right.finish(b)),
    );
  }

  static reducing<T>(operator: BinaryOperator<T>): Collector<T, unknown, Optional<T>> {
    return folding<T, T | undefined, Optional<T>>(
      undefined,
      (sofar, element) => (sofar === undefined ? element : operator.apply(sofar, element)),
      (last) => Optional.ofNullable(last ?? null!),
    );
  }

  static reducing$from<T>(identity: T, operator: BinaryOperator<T>): Collector<T, unknown, T> {
    return Collectors.reducing$mapped(identity, JavaFunction.identity$<T>(), operator);
  }

  static reducing$mapped<T, U>(
    identity: U,
    mapper: JavaFunction<T, Extends<U>>,
    operator: BinaryOperator<U>,
  ): Collector<T, unknown, U> {
    return folding(
      identity,
      (sofar, element: T) => operator.apply(sofar, mapper.apply(element)),
      (last) => last,
    );
  }

  static minBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.minBy$(order));
  }

  static maxBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.maxBy$(order));
  }

  static counting<T>(): Collector<T, unknown, Long> {
    return folding<T, number, Long>(0, (count) => count + 1, Long.valueOf);
  }

  static summarizingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, IntSummaryStatistics> {
    return collector(
      () => new IntSummaryStatistics(),
      (summary, element: T) => summary.accept(mapper.applyAsInt(element)),
    );
  }

  static summarizingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, LongSummaryStatistics> {
    return collector(
      () => new LongSummaryStatistics(),
      (summary, element: T) => summary.accept(mapper.applyAsLong(element)),
    );
  }

  static summarizingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, DoubleSummaryStatistics> {
    return collector(
      () => new DoubleSummaryStatistics(),
      (summary, element: T) => summary.accept(mapper.applyAsDouble(element)),
    );
  }

  static summingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, Integer> {
    return finishing(Collectors.summarizingInt(mapper), (summary) => Integer.valueOf(longToInt(summary.getSum())));
  }

  static summingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, Long> {
    return finishing(Collectors.summarizingLong(mapper), (summary) => Long.valueOf(summary.getSum()));
  }

  static summingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, Double> {
    return finishing(Collectors.summarizingDouble(mapper), (summary) => Double.valueOf(summary.getSum()));
  }

  static averagingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, Double> {
    return finishing(Collectors.summarizingInt(mapper), (summary) => Double.valueOf(summary.getAverage()));
  }

  static averagingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, Double> {
    return finishing(Collectors.summarizingLong(mapper), (summary) => Double.valueOf(summary.getAverage()));
  }

  static averagingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, Double> {
    return finishing(Collectors.summarizingDouble(mapper), (summary) => Double.valueOf(summary.getAverage()));
  }
}

import { nonNull } from "../../../../runtime/objects.ts";
import type { int } from "../../../../runtime/types.ts";
import { compareOf } from "../../lang/Comparable.ts";
import { formatText } from "../../lang/formatting.ts";
import { Integer } from "../../lang/Integer.ts";
import { IllegalStateException, IndexOutOfBoundsException } from "../../lang/Throwable.ts";
import type { Extends } from "../../lang/wildcards.ts";
import { type Comparator, orderOf } from "../Comparator.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type { BiFunction } from "../function/BiFunction.ts";
import type { Consumer } from "../function/Consumer.ts";
import type { JavaFunction } from "../function/Function.ts";
import { BinaryOperator, type UnaryOperator } from "../function/operators.ts";
import type { Predicate } from "../function/Predicate.ts";
import type { IntFunction, ToDoubleFunction, ToIntFunction, ToLongFunction } from "../function/primitives.ts";
import type { Supplier } from "../function/Supplier.ts";
import { ImmutableList } from "../immutable.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { List } from "../List.ts";
import { Optional } from "../Optional.ts";
import type { Collector } from "./Collector.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";
import { TypedPipeline } from "./Pipeline.ts";
import { ALWAYS, generated, iterated, iteratorOver } from "./steps.ts";

export function streamOver<T>(array: readonly T[]): Stream<T> {
  return new Stream(nonNull(array), () => array.length);
}

function present<T>(value: T | undefined): Optional<T> {
  return value === undefined ? Optional.empty() : Optional.of(value);
}

export class Stream<T> extends TypedPipeline<T, Predicate<T>, Consumer<T>> {
  static override readonly $name: string = "java.util.stream.Stream";

  static empty<T>(): Stream<T> {
    return streamOver([]);
  }

  /** @varargs */
  static of<T>(elements: T[]): Stream<T> {
    return streamOver(elements);
  }

  static ofNullable<T>(element: T): Stream<T> {
    return streamOver(element === null ? [] : [element]);
  }

  static iterate<T>(seed: T, next: UnaryOperator<T>): Stream<T> {
    return Stream.iterate$while(seed, ALWAYS as Predicate<T>, next);
  }

  static iterate$while<T>(seed: T, hasNext: Predicate<T>, next: UnaryOperator<T>): Stream<T> {
    [hasNext, next].forEach(nonNull);
    return new Stream(iterated(seed, hasNext, (element) => next.apply(element)));
  }

  static generate<T>(supplier: Supplier<Extends<T>>): Stream<T> {
    nonNull(supplier);
    return new Stream(generated(() => supplier.get()));
  }

  static concat<T>(first: Stream<Extends<T>>, second: Stream<Extends<T>>): Stream<T> {
    return first.$concat(second);
  }

  $box(element: T): unknown {
    return element;
  }

  $compare(a: T, b: T): int {
    return compareOf(a, b);
  }

  map<R>(mapper: JavaFunction<T, Extends<R>>): Stream<R> {
    return this.$map(Stream<R>, mapper, (element) => mapper.apply(element));
  }

  mapToInt(mapper: ToIntFunction<T>): IntStream {
    return this.$map(IntStream, mapper, (element) => mapper.applyAsInt(element));
  }

  mapToLong(mapper: ToLongFunction<T>): LongStream {
    return this.$map(LongStream, mapper, (element) => mapper.applyAsLong(element));
  }

  mapToDouble(mapper: ToDoubleFunction<T>): DoubleStream {
    return this.$map(DoubleStream, mapper, (element) => mapper.applyAsDouble(element));
  }

  flatMap<R>(mapper: JavaFunction<T, Stream<Extends<R>>>): Stream<R> {
    return this.$flatMap(Stream<R>, mapper, (element) => mapper.apply(element));
  }

  flatMapToInt(mapper: JavaFunction<T, IntStream>): IntStream {
    return this.$flatMap(IntStream, mapper, (element) => mapper.apply(element));
  }

  flatMapToLong(mapper: JavaFunction<T, LongStream>): LongStream {
    return this.$flatMap(LongStream, mapper, (element) => mapper.apply(element));
  }

  flatMapToDouble(mapper: JavaFunction<T, DoubleStream>): DoubleStream {
    return this.$flatMap(DoubleStream, mapper, (element) => mapper.apply(element));
  }

  sorted$by(order: Comparator<T>): Stream<T> {
    this.$unused();
    return this.$sorted(orderOf(nonNull(order)));
  }

  findFirst(): Optional<T> {
    return present(this.$first());
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  min(order: Comparator<T>): Optional<T> {
    return this.reduce(BinaryOperator.minBy$(order));
  }

  max(order: Comparator<T>): Optional<T> {
    return this.reduce(BinaryOperator.maxBy$(order));
  }

  reduce(operator: BinaryOperator<T>): Optional<T> {
    nonNull(operator);
    return present(this.$reduce((a, b) => operator.apply(a, b)));
  }

  reduce$from(identity: T, operator: BinaryOperator<T>): T {
    return this.reduce$into(identity, operator, operator);
  }

  reduce$into<U>(identity: U, accumulator: BiFunction<U, T, U>, combiner: BinaryOperator<U>): U {
    [accumulator, combiner].forEach(nonNull);
    let result = identity;
    for (const element of this) result = accumulator.apply(result, element);
    return result;
  }

  collect<R, A>(collector: Collector<T, A, R>): R {
    const { start, add, finish } = collector.$steps;
    const elements = this.$take();
    const container = start();
    for (const element of elements) add(container, element);
    return finish(container);
  }

  collect$into<R>(supplier: Supplier<R>, accumulator: BiConsumer<R, T>, combiner: BiConsumer<R, R>): R {
    return this.$collect(supplier, accumulator, combiner);
  }

  toList(): List<T> {
    return new ImmutableList([...this], true);
  }

  toArray(): unknown[] {
    return [...this];
  }

  toArray$typed<A>(generator: IntFunction<A[]>): A[] {
    const isSized = this.$isSized();
    const elements = [...this];
    const array = generator.apply(elements.length);
    if (!isSized && array.length < elements.length) throw new IndexOutOfBoundsException("does not fit");
    if (!isSized || array.length === elements.length) return Object.assign(array, elements);
    const sizes = [elements.length, array.length].map((size) => Integer.valueOf(size));
    throw new IllegalStateException(formatText("Begin size %d is not equal to fixed size %d", sizes));
  }

  iterator(): JavaIterator<T> {
    return iteratorOver(this.$take());
  }
}

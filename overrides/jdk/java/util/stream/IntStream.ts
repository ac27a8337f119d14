import { longToInt } from "../../../../runtime/conversions.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { int } from "../../../../runtime/types.ts";
import { Integer } from "../../lang/Integer.ts";
import type { Extends } from "../../lang/wildcards.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type {
  IntBinaryOperator,
  IntConsumer,
  IntFunction,
  IntPredicate,
  IntSupplier,
  IntToDoubleFunction,
  IntToLongFunction,
  IntUnaryOperator,
  ObjIntConsumer,
} from "../function/primitives.ts";
import type { Supplier } from "../function/Supplier.ts";
import { OptionalDouble, OptionalInt } from "../primitive-optionals.ts";
import { IntSummaryStatistics } from "../statistics.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { LongStream } from "./LongStream.ts";
import { TypedPipeline } from "./Pipeline.ts";
import { ALWAYS, counted, generated, iterated } from "./steps.ts";
import { Stream } from "./Stream.ts";

export class IntStream extends TypedPipeline<int, IntPredicate, IntConsumer> {
  static override readonly $name: string = "java.util.stream.IntStream";

  static empty(): IntStream {
    return IntStream.of([]);
  }

  /** @varargs */
  static of(values: int[]): IntStream {
    return new IntStream(nonNull(values), () => values.length);
  }

  static range(from: int, to: int): IntStream {
    const count = Math.max(0, to - from);
    return new IntStream(counted(from, count) as Iterable<int>, () => count);
  }

  static rangeClosed(from: int, last: int): IntStream {
    return IntStream.range(from, last + 1);
  }

  static iterate(seed: int, next: IntUnaryOperator): IntStream {
    return IntStream.iterate$while(seed, ALWAYS as IntPredicate, next);
  }

  static iterate$while(seed: int, hasNext: IntPredicate, next: IntUnaryOperator): IntStream {
    [hasNext, next].forEach(nonNull);
    return new IntStream(iterated(seed, hasNext, (element) => next.applyAsInt(element)));
  }

  static generate(supplier: IntSupplier): IntStream {
    nonNull(supplier);
    return new IntStream(generated(() => supplier.getAsInt()));
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return first.$concat(second);
  }

  $box(element: int): Integer {
    return Integer.valueOf(element);
  }

  $compare(a: int, b: int): int {
    return Integer.compare$(a, b);
  }

  boxed(): Stream<Integer> {
    return this.$map(Stream<Integer>, this, this.$box);
  }

  asLongStream(): LongStream {
    return this.$map(LongStream, this, Number);
  }

  asDoubleStream(): DoubleStream {
    return this.$map(DoubleStream, this, Number);
  }

  map(mapper: IntUnaryOperator): IntStream {
    return this.$map(IntStream, mapper, (element) => mapper.applyAsInt(element));
  }

  mapToObj<U>(mapper: IntFunction<Extends<U>>): Stream<U> {
    return this.$map(Stream<U>, mapper, (element) => mapper.apply(element));
  }

  mapToLong(mapper: IntToLongFunction): LongStream {
    return this.$map(LongStream, mapper, (element) => mapper.applyAsLong(element));
  }

  mapToDouble(mapper: IntToDoubleFunction): DoubleStream {
    return this.$map(DoubleStream, mapper, (element) => mapper.applyAsDouble(element));
  }

  flatMap(mapper: IntFunction<IntStream>): IntStream {
    return this.$flatMap(IntStream, mapper, (element) => mapper.apply(element));
  }

  findFirst(): OptionalInt {
    return new OptionalInt(this.$first() ?? null);
  }

  findAny(): OptionalInt {
    return this.findFirst();
  }

  reduce(operator: IntBinaryOperator): OptionalInt {
    nonNull(operator);
    return new OptionalInt(this.$reduce((a, b) => operator.applyAsInt(a, b)) ?? null);
  }

  reduce$from(identity: int, operator: IntBinaryOperator): int {
    nonNull(operator);
    return this.$reduce((a, b) => operator.applyAsInt(a, b), identity)!;
  }

  collect<R>(supplier: Supplier<R>, accumulator: ObjIntConsumer<R>, combiner: BiConsumer<R, R>): R {
    return this.$collect(supplier, accumulator, combiner);
  }

  summaryStatistics(): IntSummaryStatistics {
    const summary = new IntSummaryStatistics();
    for (const element of this) summary.accept(element);
    return summary;
  }

  sum(): int {
    return longToInt(this.summaryStatistics().getSum());
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return new OptionalDouble(summary.getCount() ? summary.getAverage() : null);
  }

  min(): OptionalInt {
    return new OptionalInt(this.$reduce(Math.min) ?? null);
  }

  max(): OptionalInt {
    return new OptionalInt(this.$reduce(Math.max) ?? null);
  }

  toArray(): int[] {
    return [...this];
  }
}

import { nonNull } from "../../../../runtime/objects.ts";
import type { int, long } from "../../../../runtime/types.ts";
import { Long } from "../../lang/Long.ts";
import type { Extends } from "../../lang/wildcards.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type {
  LongBinaryOperator,
  LongConsumer,
  LongFunction,
  LongPredicate,
  LongSupplier,
  LongToDoubleFunction,
  LongToIntFunction,
  LongUnaryOperator,
  ObjLongConsumer,
} from "../function/primitives.ts";
import type { Supplier } from "../function/Supplier.ts";
import { OptionalDouble, OptionalLong } from "../primitive-optionals.ts";
import { LongSummaryStatistics } from "../statistics.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { IntStream } from "./IntStream.ts";
import { TypedPipeline } from "./Pipeline.ts";
import { ALWAYS, counted, generated, iterated } from "./steps.ts";
import { Stream } from "./Stream.ts";

export class LongStream extends TypedPipeline<long, LongPredicate, LongConsumer> {
  static override readonly $name: string = "java.util.stream.LongStream";

  static empty(): LongStream {
    return LongStream.of([]);
  }

  /** @varargs */
  static of(values: long[]): LongStream {
    return new LongStream(nonNull(values), () => values.length);
  }

  static range(from: long, to: long): LongStream {
    const count = Math.max(0, Number(BigInt(to) - BigInt(from)));
    return new LongStream(counted(from, count), () => count);
  }

  static rangeClosed(from: long, last: long): LongStream {
    return LongStream.range(from, BigInt(last) + 1n);
  }

  static iterate(seed: long, next: LongUnaryOperator): LongStream {
    return LongStream.iterate$while(seed, ALWAYS as LongPredicate, next);
  }

  static iterate$while(seed: long, hasNext: LongPredicate, next: LongUnaryOperator): LongStream {
    [hasNext, next].forEach(nonNull);
    return new LongStream(iterated(seed, hasNext, (element) => next.applyAsLong(element)));
  }

  static generate(supplier: LongSupplier): LongStream {
    nonNull(supplier);
    return new LongStream(generated(() => supplier.getAsLong()));
  }

  static concat(first: LongStream, second: LongStream): LongStream {
    return first.$concat(second);
  }

  $box(element: long): Long {
    return Long.valueOf(element);
  }

  $compare(a: long, b: long): int {
    return Long.compare$(a, b);
  }

  boxed(): Stream<Long> {
    return this.$map(Stream<Long>, this, this.$box);
  }

  asDoubleStream(): DoubleStream {
    return this.$map(DoubleStream, this, Number);
  }

  map(mapper: LongUnaryOperator): LongStream {
    return this.$map(LongStream, mapper, (element) => mapper.applyAsLong(element));
  }

  mapToObj<U>(mapper: LongFunction<Extends<U>>): Stream<U> {
    return this.$map(Stream<U>, mapper, (element) => mapper.apply(element));
  }

  mapToInt(mapper: LongToIntFunction): IntStream {
    return this.$map(IntStream, mapper, (element) => mapper.applyAsInt(element));
  }

  mapToDouble(mapper: LongToDoubleFunction): DoubleStream {
    return this.$map(DoubleStream, mapper, (element) => mapper.applyAsDouble(element));
  }

  flatMap(mapper: LongFunction<LongStream>): LongStream {
    return this.$flatMap(LongStream, mapper, (element) => mapper.apply(element));
  }

  findFirst(): OptionalLong {
    return new OptionalLong(this.$first() ?? null);
  }

  findAny(): OptionalLong {
    return this.findFirst();
  }

  reduce(operator: LongBinaryOperator): OptionalLong {
    nonNull(operator);
    return new OptionalLong(this.$reduce((a, b) => operator.applyAsLong(a, b)) ?? null);
  }

  reduce$from(identity: long, operator: LongBinaryOperator): long {
    nonNull(operator);
    return this.$reduce((a, b) => operator.applyAsLong(a, b), identity)!;
  }

  collect<R>(supplier: Supplier<R>, accumulator: ObjLongConsumer<R>, combiner: BiConsumer<R, R>): R {
    return this.$collect(supplier, accumulator, combiner);
  }

  summaryStatistics(): LongSummaryStatistics {
    const summary = new LongSummaryStatistics();
    for (const element of this) summary.accept(element);
    return summary;
  }

  sum(): long {
    return this.summaryStatistics().getSum();
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return new OptionalDouble(summary.getCount() ? summary.getAverage() : null);
  }

  min(): OptionalLong {
    return new OptionalLong(this.$reduce(Long.min$) ?? null);
  }

  max(): OptionalLong {
    return new OptionalLong(this.$reduce(Long.max$) ?? null);
  }

  toArray(): long[] {
    return [...this];
  }
}

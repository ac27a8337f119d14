import { nonNull } from "../../../../runtime/objects.ts";
import type { double, int } from "../../../../runtime/types.ts";
import { Double } from "../../lang/Double.ts";
import type { Extends } from "../../lang/wildcards.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type {
  DoubleBinaryOperator,
  DoubleConsumer,
  DoubleFunction,
  DoublePredicate,
  DoubleSupplier,
  DoubleToIntFunction,
  DoubleToLongFunction,
  DoubleUnaryOperator,
  ObjDoubleConsumer,
} from "../function/primitives.ts";
import type { Supplier } from "../function/Supplier.ts";
import { OptionalDouble } from "../primitive-optionals.ts";
import { DoubleSummaryStatistics } from "../statistics.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";
import { TypedPipeline } from "./Pipeline.ts";
import { ALWAYS, generated, iterated } from "./steps.ts";
import { Stream } from "./Stream.ts";

export class DoubleStream extends TypedPipeline<double, DoublePredicate, DoubleConsumer> {
  static override readonly $name: string = "java.util.stream.DoubleStream";

  static empty(): DoubleStream {
    return DoubleStream.of([]);
  }

  /** @varargs */
  static of(values: double[]): DoubleStream {
    return new DoubleStream(nonNull(values), () => values.length);
  }

  static iterate(seed: double, next: DoubleUnaryOperator): DoubleStream {
    return DoubleStream.iterate$while(seed, ALWAYS as DoublePredicate, next);
  }

  static iterate$while(seed: double, hasNext: DoublePredicate, next: DoubleUnaryOperator): DoubleStream {
    [hasNext, next].forEach(nonNull);
    return new DoubleStream(iterated(seed, hasNext, (element) => next.applyAsDouble(element)));
  }

  static generate(supplier: DoubleSupplier): DoubleStream {
    nonNull(supplier);
    return new DoubleStream(generated(() => supplier.getAsDouble()));
  }

  static concat(first: DoubleStream, second: DoubleStream): DoubleStream {
    return first.$concat(second);
  }

  $box(element: double): Double {
    return Double.valueOf(element);
  }

  $compare(a: double, b: double): int {
    return Double.compare(a, b);
  }

  boxed(): Stream<Double> {
    return this.$map(Stream<Double>, this, this.$box);
  }

  map(mapper: DoubleUnaryOperator): DoubleStream {
    return this.$map(DoubleStream, mapper, (element) => mapper.applyAsDouble(element));
  }

  mapToObj<U>(mapper: DoubleFunction<Extends<U>>): Stream<U> {
    return this.$map(Stream<U>, mapper, (element) => mapper.apply(element));
  }

  mapToInt(mapper: DoubleToIntFunction): IntStream {
    return this.$map(IntStream, mapper, (element) => mapper.applyAsInt(element));
  }

  mapToLong(mapper: DoubleToLongFunction): LongStream {
    return this.$map(LongStream, mapper, (element) => mapper.applyAsLong(element));
  }

  flatMap(mapper: DoubleFunction<DoubleStream>): DoubleStream {
    return this.$flatMap(DoubleStream, mapper, (element) => mapper.apply(element));
  }

  findFirst(): OptionalDouble {
    return new OptionalDouble(this.$first() ?? null);
  }

  findAny(): OptionalDouble {
    return this.findFirst();
  }

  reduce(operator: DoubleBinaryOperator): OptionalDouble {
    nonNull(operator);
    return new OptionalDouble(this.$reduce((a, b) => operator.applyAsDouble(a, b)) ?? null);
  }

  reduce$from(identity: double, operator: DoubleBinaryOperator): double {
    nonNull(operator);
    return this.$reduce((a, b) => operator.applyAsDouble(a, b), identity)!;
  }

  collect<R>(supplier: Supplier<R>, accumulator: ObjDoubleConsumer<R>, combiner: BiConsumer<R, R>): R {
    return this.$collect(supplier, accumulator, combiner);
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const summary = new DoubleSummaryStatistics();
    for (const element of this) summary.accept(element);
    return summary;
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return new OptionalDouble(summary.getCount() ? summary.getAverage() : null);
  }

  min(): OptionalDouble {
    return new OptionalDouble(this.$reduce(Math.min) ?? null);
  }

  max(): OptionalDouble {
    return new OptionalDouble(this.$reduce(Math.max) ?? null);
  }

  toArray(): double[] {
    return [...this];
  }
}

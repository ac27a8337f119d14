import { nonNull } from "../../../../runtime/objects.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import { JavaFunction } from "../function/Function.ts";
import type { BinaryOperator } from "../function/operators.ts";
import type { Supplier } from "../function/Supplier.ts";

export interface Steps<T, A, R> {
  start(): A;
  add(container: A, element: T): void;
  finish(container: A): R;
}

/** A class here, so a collector of one's own comes from `of`. With one thread, nothing is ever combined. */
export class Collector<T, A, R> extends JavaObject {
  static override readonly $name: string = "java.util.stream.Collector";

  readonly $steps: Steps<T, A, R>;

  /** @internal */
  constructor(steps: Steps<T, A, R>) {
    super();
    this.$steps = steps;
  }

  static of<T, R>(
    supplier: Supplier<R>,
    accumulator: BiConsumer<R, T>,
    combiner: BinaryOperator<R>,
  ): Collector<T, R, R> {
    return Collector.of$finished(supplier, accumulator, combiner, JavaFunction.identity$<R>());
  }

  static of$finished<T, A, R>(
    supplier: Supplier<A>,
    accumulator: BiConsumer<A, T>,
    combiner: BinaryOperator<A>,
    finisher: JavaFunction<A, R>,
  ): Collector<T, A, R> {
    [supplier, accumulator, combiner, finisher].forEach(nonNull);
    return new Collector({
      start: () => supplier.get(),
      add: (container, element) => accumulator.accept(container, element),
      finish: (container) => finisher.apply(container),
    });
  }
}

package lambdas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A lazy sequence and a result type, chained through generic methods. */
public class Pipelines {

    interface Seq<T> {
        void each(Consumer<? super T> action);

        @SafeVarargs
        static <T> Seq<T> of(T... items) {
            return action -> {
                for (T item : items) action.accept(item);
            };
        }

        static Seq<Integer> range(int from, int to) {
            return action -> {
                for (int i = from; i < to; i++) action.accept(i);
            };
        }

        default <R> Seq<R> map(Function<? super T, ? extends R> f) {
            return action -> each(t -> action.accept(f.apply(t)));
        }

        default <R> Seq<R> flatMap(Function<? super T, ? extends Seq<? extends R>> f) {
            return action -> each(t -> f.apply(t).each(action));
        }

        default Seq<T> filter(Predicate<? super T> test) {
            return action ->
                each(t -> {
                    if (test.test(t)) action.accept(t);
                });
        }

        default <C extends Collection<T>> C into(Supplier<C> maker) {
            C all = maker.get();
            each(all::add);
            return all;
        }

        default <A, R> R collect(Collector<? super T, A, R> collector) {
            A state = collector.start.get();
            each(t -> collector.add.accept(state, t));
            return collector.end.apply(state);
        }
    }

    static class Collector<T, A, R> {

        final Supplier<A> start;
        final BiConsumer<A, T> add;
        final Function<A, R> end;

        Collector(Supplier<A> start, BiConsumer<A, T> add, Function<A, R> end) {
            this.start = start;
            this.add = add;
            this.end = end;
        }
    }

    static <T> Collector<T, ?, List<T>> toList() {
        return new Collector<T, List<T>, List<T>>(ArrayList::new, List::add, Function.identity());
    }

    static <T> Collector<T, int[], Integer> counting() {
        return new Collector<>(() -> new int[1], (n, t) -> n[0]++, n -> n[0]);
    }

    static <T, K> Collector<T, ?, Map<K, List<T>>> grouping(Function<? super T, ? extends K> key) {
        return new Collector<T, Map<K, List<T>>, Map<K, List<T>>>(
            TreeMap::new,
            (map, t) -> map.computeIfAbsent(key.apply(t), k -> new ArrayList<>()).add(t),
            map -> map
        );
    }

    static class Pair<A, B> {

        final A a;
        final B b;

        Pair(A a, B b) {
            this.a = a;
            this.b = b;
        }

        A first() {
            return a;
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            Seq.range(1, 4)
                .flatMap(i -> Seq.range(0, i).map(j -> new Pair<>(i, "#" + j)))
                .filter(p -> p.a > 1)
                .map(p -> p.b.length() * p.a)
                .collect(toList())
                .get(2) + 1
        );
        System.out.println(
            Seq.of("aa", "b", "cc")
                .collect(grouping(s -> s.length()))
                .get(2)
                .get(1)
                .toUpperCase()
        );
        System.out.println(Seq.of("aa", "b").collect(grouping(String::length)));
        System.out.println(Seq.of(3, 1, 3).into(TreeSet::new).size() + Seq.of('x').collect(counting()));
        List<String> texts = Seq.of(1.5, 2.0).map(String::valueOf).map(String::trim).into(ArrayList::new);
        System.out.println(texts);
        Seq.of(new Pair<>("k", 1))
            .map(Pair::first)
            .map(s -> s.charAt(0))
            .map(Character::toUpperCase)
            .each(System.out::println);
        Seq.of("1")
            .map(Integer::parseInt)
            .map(n -> n % 2 == 0 ? "even" : null)
            .map(Objects::isNull)
            .each(b -> System.out.println(!b));
        Seq.of("sb").map(StringBuilder::new).map(StringBuilder::reverse).each(System.out::println);
        Seq<Supplier<String>> lazy = Seq.of("late").map(s -> () -> s);
        lazy.each(s -> System.out.println(s.get()));
        System.out.println(
            Optional.of("text")
                .map(String::length)
                .filter(n -> n > 1)
                .flatMap(n -> Optional.of(n * 2L))
                .orElseGet(() -> 0L) + 1
        );
    }
}

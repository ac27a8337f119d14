package generics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Types that mention themselves, and generic methods that call one another. */
public class Recursive {

    abstract static class Either<L, R> {

        abstract <T> T fold(Function<? super L, ? extends T> left, Function<? super R, ? extends T> right);

        static <L, R> Either<L, R> left(L value) {
            return new Either<L, R>() {
                <T> T fold(Function<? super L, ? extends T> l, Function<? super R, ? extends T> r) {
                    return l.apply(value);
                }
            };
        }

        static <L, R> Either<L, R> right(R value) {
            return new Either<L, R>() {
                <T> T fold(Function<? super L, ? extends T> l, Function<? super R, ? extends T> r) {
                    return r.apply(value);
                }
            };
        }

        <S> Either<L, S> flatMap(Function<R, Either<L, S>> f) {
            return fold(Either::left, f);
        }

        <S> Either<L, S> map(Function<R, S> f) {
            return flatMap(r -> right(f.apply(r)));
        }
    }

    static Either<String, Integer> parse(String s) {
        return s.matches("\\d+") ? Either.right(Integer.parseInt(s)) : Either.left("bad " + s);
    }

    static class Cons<T> {

        final T head;
        final Supplier<Cons<T>> tail;

        Cons(T head, Supplier<Cons<T>> tail) {
            this.head = head;
            this.tail = tail;
        }

        static <T> Cons<T> iterate(T seed, UnaryOperator<T> f) {
            return new Cons<>(seed, () -> iterate(f.apply(seed), f));
        }

        <R> Cons<R> map(Function<T, R> f) {
            return new Cons<>(f.apply(head), () -> tail.get().map(f));
        }

        T at(int n) {
            return n == 0 ? head : tail.get().at(n - 1);
        }
    }

    interface Self<T> extends Function<Self<T>, T> {}

    static <A, B> Function<A, B> fix(Function<Function<A, B>, Function<A, B>> f) {
        Self<Function<A, B>> g = s -> f.apply(a -> s.apply(s).apply(a));
        return g.apply(g);
    }

    static <K, V> Function<K, V> memo(BiFunction<Function<K, V>, K, V> f) {
        Map<K, V> known = new HashMap<>();
        return new Function<K, V>() {
            public V apply(K k) {
                V v = known.get(k);
                if (v == null) known.put(k, (v = f.apply(this, k)));
                return v;
            }
        };
    }

    abstract static class Graph<N extends Graph<N, E>.Node, E extends Comparable<E>> {

        class Node {

            final List<N> next = new ArrayList<>();
            E label;
        }

        abstract N create();
    }

    static class Names extends Graph<Names.Named, String> {

        class Named extends Graph<Named, String>.Node {

            int size() {
                return label.length() + next.size();
            }
        }

        Named create() {
            return new Named();
        }
    }

    static <K extends Comparable<K>, V extends Comparable<V>> List<Map.Entry<K, V>> ranked(Map<K, V> map) {
        List<Map.Entry<K, V>> all = new ArrayList<>(map.entrySet());
        all.sort(Map.Entry.<K, V>comparingByValue().reversed().thenComparing(Map.Entry::getKey));
        return all;
    }

    static <T> void swapEnds(List<T> list) {
        list.set(0, list.set(list.size() - 1, list.get(0)));
    }

    static void viaCapture(List<?> list) {
        swapEnds(list);
    }

    static <T> T make(Class<T> type, Object o) {
        return type.cast(o);
    }

    public static void main(String[] args) throws Exception {
        for (String s : new String[] { "20", "x" })
            System.out.println(
                parse(s)
                    .flatMap(a -> parse("1").map(b -> a + b))
                    .map(n -> n * 2.0)
                    .fold(e -> e.toUpperCase(), d -> "" + d.intValue())
                    .length()
            );
        int folded = parse("7").fold(String::length, n -> n);
        System.out.println(folded);
        System.out.println(
            Cons.iterate(1L, n -> n * 3)
                .map(n -> n % 1000)
                .at(39) + 1
        );
        Function<Integer, Long> factorial = fix(self -> n -> n == 0 ? 1 : n * self.apply(n - 1));
        System.out.println(factorial.apply(20));
        Function<Integer, Long> fib = memo((self, n) -> n < 2 ? (long) n : self.apply(n - 1) + self.apply(n - 2));
        System.out.println(fib.apply(90));
        Names.Named node = new Names().create();
        node.label = "ab";
        node.next.add(node);
        System.out.println(node.next.get(0).size() + node.label.toUpperCase());
        Map<String, Integer> scores = new HashMap<>();
        scores.put("b", 1);
        scores.put("a", 1);
        scores.put("c", 2);
        System.out.println(ranked(scores) + ranked(scores).get(0).getKey());
        List<Character> letters = Arrays.asList('a', 'b');
        viaCapture(letters);
        System.out.println(letters + "" + make(String.class, "s").length());
    }
}

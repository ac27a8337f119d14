package lambdas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lambdas, generic methods and their targets decide one another's types. */
public class Inference {

    static <T, R> List<R> map(List<T> list, Function<? super T, ? extends R> f) {
        List<R> result = new ArrayList<>();
        for (T t : list) result.add(f.apply(t));
        return result;
    }

    static <T, A> A fold(List<T> list, A start, BiFunction<A, T, A> f) {
        for (T t : list) start = f.apply(start, t);
        return start;
    }

    static <A, B, C> Function<A, C> compose(Function<B, C> second, Function<A, B> first) {
        return a -> second.apply(first.apply(a));
    }

    static <T, K extends Comparable<K>> Comparator<T> by(Function<T, K> key) {
        return (a, b) -> key.apply(a).compareTo(key.apply(b));
    }

    static <T> void sort(List<T> list, Comparator<? super T> order) {
        Collections.sort(list, order);
    }

    static <T> T get(Supplier<T> s) {
        return s.get();
    }

    static <T> T same(T t) {
        return t;
    }

    public static void main(String[] args) throws Exception {
        List<String> words = new ArrayList<>(Arrays.asList("pear", "fig", "banana"));
        System.out.println(map(map(words, w -> w.length()), n -> n * 1.5).get(0) + 1);
        System.out.println(map(words, String::toCharArray).get(1)[0]);
        System.out.println(fold(words, 0, (n, w) -> n + w.length()) * 2);
        System.out.println(fold(words, new StringBuilder(), StringBuilder::append).reverse());
        System.out.println(
            fold(words, new ArrayList<Integer>(), (all, w) -> {
                all.add(w.length());
                return all;
            }).get(0) - 1
        );
        Function<String, Integer> composed = compose(n -> n + 1, s -> s.length());
        System.out.println(composed.apply("abc"));
        sort(words, by(w -> w.length()));
        System.out.println(words);
        sort(words, by(w -> w.charAt(1)));
        System.out.println(words);
        System.out.println(get(() -> get(() -> "deep")).length());
        long widened = get(() -> 3);
        System.out.println(widened);
        Supplier<String> passed = same(() -> "passed");
        System.out.println(passed.get());
        List<Function<Integer, Integer>> steps = Arrays.asList(x -> x + 1, x -> x * 2);
        System.out.println(fold(steps, 5, (n, f) -> f.apply(n)));
        List<Integer> lengths = fold(words, new ArrayList<>(), (all, w) -> {
            all.add(w.length() + (all.isEmpty() ? 0 : all.get(0)));
            return all;
        });
        System.out.println(lengths);
    }
}

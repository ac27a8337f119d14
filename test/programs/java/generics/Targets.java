package generics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;

/** A generic call takes type arguments from wherever its result goes. */
public class Targets {

    static <T> List<T> empty() {
        return new ArrayList<>();
    }

    static <T> T first(List<T> list, T fallback) {
        return list.isEmpty() ? fallback : list.get(0);
    }

    static <T> T pick(T a, T b) {
        return b;
    }

    static <K, V> Map<V, List<K>> invert(Map<K, V> map) {
        Map<V, List<K>> result = new TreeMap<>();
        for (Map.Entry<K, V> e : map.entrySet()) {
            if (!result.containsKey(e.getValue())) result.put(e.getValue(), new ArrayList<>());
            result.get(e.getValue()).add(e.getKey());
        }
        return result;
    }

    static <T, C extends Collection<T>> C fill(C target, T value) {
        target.add(value);
        return target;
    }

    static <T, L extends List<T>> T head(L list) {
        return list.get(0);
    }

    static <T extends Comparable<T>> List<T> quick(List<T> list) {
        if (list.size() < 2) return list;
        List<T> low = empty(),
            high = empty();
        for (T t : list.subList(1, list.size())) (t.compareTo(list.get(0)) < 0 ? low : high).add(t);
        List<T> all = new ArrayList<>(quick(low));
        all.add(list.get(0));
        all.addAll(quick(high));
        return all;
    }

    static <A, B> String swap(A a, B b, int n) {
        return n == 0 ? a + "" + b : swap(b, a, n - 1);
    }

    static String which(List<String> list) {
        return "strings";
    }

    static String which(Collection<Integer> list) {
        return "integers";
    }

    static String number(Object o) {
        return "object";
    }

    static <N extends Number & Comparable<N>> String number(N n) {
        return "number";
    }

    static int total(List<Integer> list) {
        return list.size();
    }

    static <E extends Exception> void raise(E e) throws E {
        throw e;
    }

    static <T> T[] pair(T[] into, T a) {
        into[0] = a;
        return into;
    }

    static class Box<T extends Number> {

        T value;

        Box(T value) {
            this.value = value;
        }

        String take(T t) {
            return "own";
        }

        String take(Object o) {
            return "object";
        }

        String test() {
            return take(value) + take(1);
        }

        static <U extends Number> Box<U> of(U u) {
            return new Box<>(u);
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            first(empty(), "fallback").length() +
                total(empty()) +
                total(Collections.emptyList()) +
                total(new ArrayList<>())
        );
        System.out.println(
            pick(1, 2.5).intValue() +
                " " +
                pick("a", new StringBuilder("bc")).length() +
                " " +
                pick(null, "x").length() +
                pick(new ArrayList<String>(), new HashSet<String>()).size()
        );
        System.out.println(invert(Collections.singletonMap("k", 1)).get(1).get(0).toUpperCase());
        System.out.println(
            fill(new TreeSet<String>(), "s").first().length() +
                head(Arrays.asList(4)) +
                fill(new ArrayList<>(), "t").get(0).length()
        );
        System.out.println(quick(Arrays.asList(3, 1, 2)) + swap(1, "b", 3));
        System.out.println(
            which(new ArrayList<Integer>()) +
                which(new ArrayList<String>()) +
                number(1) +
                number("s") +
                number(new AtomicInteger())
        );
        try {
            raise(new IOException("io"));
        } catch (IOException e) {
            System.out.println(e);
        }
        System.out.println(pair(new String[1], "p")[0].length());
        Box<?> unknown = Box.of(2L);
        System.out.println(unknown.value.intValue() + unknown.test());
        List<List<? extends Number>> lists = Arrays.asList(Arrays.asList(1), Arrays.asList(2.0));
        System.out.println(Arrays.asList(Arrays.asList(1), Arrays.asList(2.0)).get(1).get(0).intValue() + "" + lists);
        List<Object> objects = Arrays.asList(1, "s");
        List<? super Integer> sink = new ArrayList<Number>();
        sink.add(1);
        Object back = sink.get(0);
        System.out.println(objects + "" + back);
        System.out.println((args.length > 0 ? Collections.<String>emptyList() : Arrays.asList("c")).get(0).length());
        List<int[]> arrays = Arrays.asList(new int[] { 1, 2 });
        System.out.println(arrays.get(0)[1]++ + arrays.get(0).length);
    }
}

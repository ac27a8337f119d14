package generics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Bounds, wildcards and recursive types. */
public class Bounds {

    interface Named {
        String name();
    }

    static class Item implements Named, Comparable<Item> {

        final int rank;

        Item(int rank) {
            this.rank = rank;
        }

        public String name() {
            return "item" + rank;
        }

        public int compareTo(Item o) {
            return rank - o.rank;
        }
    }

    static <T extends Comparable<? super T>> T max(Collection<? extends T> all) {
        Iterator<? extends T> each = all.iterator();
        T best = each.next();
        while (each.hasNext()) {
            T next = each.next();
            if (next.compareTo(best) > 0) best = next;
        }
        return best;
    }

    static <T extends Object & Named & Comparable<T>> String lesser(T a, T b) {
        Named named = a.compareTo(b) < 0 ? a : b;
        return named.name() + b.name();
    }

    static <T> void copy(List<? super T> to, List<? extends T> from) {
        for (T t : from) to.add(t);
    }

    static <N extends Integer> int twice(N n) {
        return n * 2;
    }

    abstract static class Builder<B extends Builder<B>> {

        String text = "";

        abstract B self();

        B add(String s) {
            text += s;
            return self();
        }
    }

    static class Fancy extends Builder<Fancy> {

        Fancy self() {
            return this;
        }

        Fancy star() {
            return add("*");
        }
    }

    static class Pair<A, B> {

        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }

        <X extends Number> Pair(X x, A a, B b) {
            this(a, b);
        }

        Pair<B, A> swap() {
            return new Pair<>(second, first);
        }

        static <T> Pair<T, T> twin(T t) {
            return new Pair<T, T>(t, t);
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(max(Arrays.asList(3, 9, 4)) + 1);
        System.out.println(
            max(Arrays.asList("b", "c")).toUpperCase() + max(Arrays.asList(new Item(1), new Item(2))).name()
        );
        System.out.println(lesser(new Item(2), new Item(1)));
        List<Number> numbers = new ArrayList<>();
        copy(numbers, Arrays.asList(1, 2));
        copy(numbers, Collections.singletonList(2.5));
        System.out.println(numbers + " " + twice(4));
        System.out.println(new Fancy().add("a").star().add("b").text);
        System.out.println(new Pair<>("s", 1).swap().first + 1);
        System.out.println(Pair.twin('c').second + 1);
        System.out.println(new <Long>Pair<String, String>(1L, "a", "b").second);
        Map<String, ? extends List<? extends Number>> nested = Collections.singletonMap("k", numbers);
        for (Map.Entry<String, ? extends List<? extends Number>> e : nested.entrySet())
            System.out.println(e.getValue().get(2).intValue());
    }
}

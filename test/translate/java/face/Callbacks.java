package face;

import java.util.*;
import java.util.function.*;

/** Public classes whose plain method names the JDK calls. Their face must not change what Java code sees. */
public class Callbacks {
    interface Counted {
        Integer count();
    }

    public static class Length implements Function<String, Integer>, Counted {
        public Integer apply(String text) { return text.length(); }
        public Integer apply(String text, int more) { return text.length() + more; }
        public Integer count() { return 3; }
    }

    public static class Source {
        public Long get() { return 7L; }
    }

    public static class Supplied extends Source implements Supplier<Long> {}

    public static class Key implements Comparable<Key> {
        public boolean equals(Key other) { return true; }
        public int compareTo(Key other) { return 0; }
    }

    public static class Countdown implements Iterator<Integer> {
        private int left = 2;
        public boolean hasNext() { return left > 0; }
        public Integer next() { return left--; }
    }

    public static class Tally extends ArrayList<Integer> {
        public void add(int a, int b, int c) { add(a + b + c); }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        System.out.println(Optional.of("four").map(new Length()).get().getClass());
        Counted counted = new Length();
        Supplier<Long> supplier = new Supplied();
        System.out.println(counted.count().compareTo(4) + " " + supplier.get().compareTo(1L));
        System.out.println(List.of(new Key()).contains(new Key()) + " " + new Key().equals(new Key()));
        try {
            ((Comparable) new Key()).compareTo("text");
        } catch (ClassCastException error) {
            System.out.println(error.getClass());
        }
        Tally tally = new Tally();
        new Countdown().forEachRemaining(tally::add);
        tally.add(1, 2, 3);
        Collections.addAll(tally, 9);
        System.out.println(tally);
    }
}

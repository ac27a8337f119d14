package library;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Programs extend the JDK's classes. */
public class Subclassing {

    static class Squares extends AbstractList<Integer> {

        @Override
        public Integer get(int i) {
            return i * i;
        }

        @Override
        public int size() {
            return 4;
        }
    }

    static class Cache<K, V> extends LinkedHashMap<K, V> {

        private final int size;

        Cache(int size) {
            super(16, 0.75f, true);
            this.size = size;
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            return size() > size;
        }
    }

    static class Counting extends ArrayList<String> {

        int added;

        @Override
        public boolean add(String s) {
            added++;
            return super.add(s.toUpperCase());
        }
    }

    static class Half extends Number {

        public int intValue() {
            return 0;
        }

        public long longValue() {
            return 0;
        }

        public float floatValue() {
            return 0.5f;
        }

        public double doubleValue() {
            return 0.5;
        }
    }

    public static void main(String[] args) throws Exception {
        Squares squares = new Squares();
        System.out.println(squares + " " + squares.contains(9) + squares.equals(Arrays.asList(0, 1, 4, 9)));
        Map<String, Integer> cache = new Cache<>(2);
        cache.put("a", 1);
        cache.put("b", 2);
        cache.get("a");
        cache.put("c", 3);
        System.out.println(cache);
        Counting counting = new Counting();
        List<String> list = counting;
        list.add("x");
        Collections.addAll(list, "y");
        System.out.println(list + " " + counting.added);
        Number half = new Half();
        System.out.println(half.doubleValue() + " " + half.byteValue());
    }
}

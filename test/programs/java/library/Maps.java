package library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Maps and sets honour equals and hashCode, and iterate in Java's order. */
public class Maps {

    static final class Key {

        final int a;
        final String b;

        Key(int a, String b) {
            this.a = a;
            this.b = b;
        }

        @Override
        public boolean equals(Object o) {
            return o instanceof Key && ((Key) o).a == a && Objects.equals(((Key) o).b, b);
        }

        @Override
        public int hashCode() {
            return Objects.hash(a, b);
        }

        @Override
        public String toString() {
            return a + b;
        }
    }

    enum Day {
        MON,
        TUE,
        WED,
    }

    public static void main(String[] args) throws Exception {
        Map<String, Integer> counts = new HashMap<>();
        for (String w : "the quick brown fox jumps over the lazy dog and the cat sat on a very old mat".split(" "))
            counts.put(w, counts.containsKey(w) ? counts.get(w) + 1 : 1);
        System.out.println(counts);
        TreeMap<String, Integer> sorted = new TreeMap<>(counts);
        System.out.println(sorted.firstKey() + sorted.headMap("c") + sorted.ceilingKey("p") + sorted.lastEntry());
        Map<Key, String> keyed = new LinkedHashMap<>();
        keyed.put(new Key(2, "b"), "x");
        keyed.put(null, null);
        System.out.println(keyed.put(new Key(2, "b"), "y") + keyed + keyed.getOrDefault(new Key(1, null), "none"));
        Set<Object> mixed = new HashSet<>(Arrays.<Object>asList(1, 1L, "1", '1', 1.0, 1));
        System.out.println(mixed.size());
        Set<Integer> set = new TreeSet<>(Arrays.asList(10, 9, 100));
        set.retainAll(new HashSet<>(Arrays.asList(100, 9)));
        System.out.println(set);
        Map<Integer, List<String>> groups = new TreeMap<>();
        for (Map.Entry<String, Integer> e : sorted.entrySet())
            groups.computeIfAbsent(e.getKey().length(), k -> new ArrayList<>()).add(e.getKey());
        groups.forEach((k, v) -> System.out.println(k + "" + v));
        counts.merge("the", 10, Integer::sum);
        System.out.println(counts.get("the"));
        Map<Day, Integer> days = new EnumMap<>(Day.class);
        days.put(Day.WED, 3);
        days.put(Day.MON, 1);
        System.out.println(days + " " + EnumSet.of(Day.TUE, Day.MON));
    }
}

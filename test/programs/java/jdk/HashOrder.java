package jdk;

import java.util.*;

/** Hash maps and sets iterate in the JVM's order as they grow and shrink. */
public class HashOrder {
    static final class Key {
        final int id;

        Key(int id) { this.id = id; }

        @Override public boolean equals(Object other) { return other instanceof Key && ((Key) other).id == id; }
        @Override public int hashCode() { return id / 3 * 70001; }
        @Override public String toString() { return "k" + id; }
    }

    public static void main(String[] args) {
        Random random = new Random(7);
        for (int capacity : new int[] {0, 1, 3, 16, 100}) {
            Map<Object, Integer> map = new HashMap<>(capacity);
            for (int step = 1; step <= 90; step++) {
                int n = random.nextInt(30);
                Object key = step % 3 == 0 ? new Key(n) : step % 3 == 1 ? "s" + n : (Object) Long.valueOf(n * -977L);
                if (random.nextInt(4) == 0) map.remove(key);
                else map.put(n == 0 ? null : key, step);
                if (step < 4 || step % 30 == 0) System.out.println(map);
            }
            System.out.println(map.hashCode() + " " + new HashMap<>(map).keySet());
            System.out.println(new HashSet<>(map.values()));
        }
        Map<String, Integer> counts = new HashMap<>();
        for (int step = 0; step < 40; step++) {
            if (step % 5 == 0) counts.computeIfAbsent("c" + random.nextInt(900), name -> name.length());
            else counts.merge("w" + random.nextInt(900), 1, (a, b) -> a + b);
            if (step >= 11 && step <= 13 || step == 39) System.out.println(counts);
        }
        Set<Key> keys = new LinkedHashSet<>();
        for (int id : new int[] {5, 3, 4, 3, 9}) System.out.print(keys.add(new Key(id)) + " ");
        System.out.println(keys.remove(new Key(3)) + " " + keys.contains(new Key(5)) + " " + keys);
    }
}

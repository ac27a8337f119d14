package jdk;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** Views write through, read-only ones refuse, and iterators notice a change behind their back. */
public class Views {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
    }

    public static void main(String[] args) {
        List<String> list = new ArrayList<>(Arrays.asList("a", "b", "c", "d", "e"));
        List<String> middle = list.subList(1, 4);
        middle.remove("c");
        middle.add("x");
        Collections.reverse(middle);
        System.out.println(list + " " + middle + " " + list.hashCode() + " " + Arrays.toString(list.toArray(new String[7])));
        list.add("f");
        attempt(() -> middle.size());
        attempt(() -> list.get(6));
        attempt(() -> { for (String each : list) list.remove(each); });
        attempt(() -> list.iterator().remove());
        attempt(() -> Arrays.asList("a").add("b"));
        attempt(() -> Collections.unmodifiableList(list).remove("absent"));
        attempt(() -> Collections.singleton("a").iterator().remove());
        attempt(() -> new ArrayList<String>().iterator().next());

        TreeMap<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String key : new String[] {"b", "D", "a", "B", "c"}) sorted.put(key, sorted.size());
        sorted.keySet().remove("C");
        sorted.values().remove(1);
        for (Map.Entry<String, Integer> entry : sorted.entrySet()) entry.setValue(entry.getValue() * 10);
        System.out.println(sorted + " " + sorted.floorKey("z") + " " + sorted.ceilingKey("z"));
        System.out.println(sorted.equals(new HashMap<>(sorted)) + " " + new TreeSet<>(list).first());
        Map<String, Integer> fixed = Collections.unmodifiableMap(sorted);
        attempt(() -> fixed.put("a", 1));
        attempt(() -> fixed.entrySet().iterator().next().setValue(1));
        attempt(() -> { for (String key : sorted.keySet()) sorted.put(key + key, 0); });
        attempt(() -> new TreeMap<String, String>().get(null));
        attempt(() -> new TreeSet<Object>().add(new Object()));
        System.out.println(fixed);

        Map<String, String> shared = new ConcurrentHashMap<>();
        System.out.println(shared.putIfAbsent("a", "1") + " " + shared.putIfAbsent("a", "2") + " " + shared.put("b", "3"));
        attempt(() -> shared.get(null));
        attempt(() -> shared.put("c", null));
        attempt(() -> { for (String key : shared.keySet()) shared.remove(key); });
        System.out.println(shared);
    }
}

package jdk;

import java.util.*;

/** Queues, navigation in sorted collections, enum collections and a cache. */
public class Containers {
    enum Suit { CLUB, DIAMOND, HEART, SPADE }

    public static void main(String[] args) {
        Deque<Integer> deque = new ArrayDeque<>(Arrays.asList(2, 3));
        deque.push(1);
        deque.offerLast(4);
        System.out.println(deque + " " + deque.pollLast() + " " + deque.remove() + " " + deque.descendingIterator().next());
        LinkedList<String> linked = new LinkedList<>();
        System.out.println(linked.peek() + " " + linked.poll() + " " + linked.offer("a") + " " + linked.getLast());
        Stack<String> stack = new Stack<>();
        System.out.println(stack.push("a") + stack.push("b") + stack.pop() + stack.peek() + stack.empty());

        Random random = new Random(3);
        PriorityQueue<Integer> heap = new PriorityQueue<>(Collections.<Integer>reverseOrder());
        for (int i = 0; i < 12; i++) heap.add(random.nextInt(20));
        System.out.println(heap + " " + heap.poll() + " " + heap.remove(heap.toArray()[4]) + " " + heap);
        System.out.println(new PriorityQueue<>(Arrays.asList(9, 4, 7, 1, 8, 2)));

        TreeMap<Integer, String> map = new TreeMap<>();
        for (int key = 10; key <= 50; key += 10) map.put(key, "v" + key);
        for (int key : new int[] {5, 10, 25, 50}) {
            System.out.println(map.lowerKey(key) + " " + map.floorEntry(key) + " " + map.ceilingKey(key) + " " + map.higherKey(key));
        }
        System.out.println(map.headMap(30) + " " + map.tailMap(30, false) + " " + map.descendingMap().headMap(30, true));
        map.subMap(20, 40).clear();
        System.out.println(map.pollFirstEntry() + " " + map + " " + map.descendingKeySet());
        TreeSet<String> set = new TreeSet<>(Arrays.asList("d", "b", "a"));
        set.headSet("d").add("c");
        System.out.println(set.pollLast() + " " + set.descendingSet() + " " + set.higher("c") + " " + set.subSet("b", "c"));

        EnumSet<Suit> red = EnumSet.of(Suit.HEART, Suit.DIAMOND);
        Map<Suit, Integer> ranks = new EnumMap<>(Suit.class);
        ranks.put(Suit.SPADE, 1);
        ranks.put(Suit.CLUB, 4);
        System.out.println(red + " " + EnumSet.complementOf(red) + " " + EnumSet.range(Suit.CLUB, Suit.HEART) + " " + ranks);

        Map<String, Integer> cache = new LinkedHashMap<String, Integer>(4, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 2; }
        };
        cache.put("a", 1);
        cache.put("b", 2);
        cache.get("a");
        cache.put("c", 3);
        System.out.println(cache + " " + Optional.ofNullable(cache.get("b")) + " " + Optional.of("x").map(x -> x + x).orElse(""));
        System.out.println(new StringJoiner("-", "<", ">").add("a").add(null) + " " + Arrays.deepToString(new double[][] {{1}, null}));
    }
}

package generics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Generic containers over arrays. */
public class Containers {

    interface Stack<T> extends Iterable<T> {
        void push(T t);
        T pop();
    }

    static class AS<T> implements Stack<T> {

        @SuppressWarnings("unchecked")
        private T[] items = (T[]) new Object[1];

        int n;

        public void push(T t) {
            if (n == items.length) items = Arrays.copyOf(items, n * 2);
            items[n++] = t;
        }

        public T pop() {
            T t = items[--n];
            items[n] = null;
            return t;
        }

        public Iterator<T> iterator() {
            return new Iterator<T>() {
                int i = n;

                public boolean hasNext() {
                    return i > 0;
                }

                public T next() {
                    return items[--i];
                }
            };
        }
    }

    static class HM<K, V> {

        static class E<K, V> implements Map.Entry<K, V> {

            final K k;
            V v;
            E<K, V> next;

            E(K k, V v, E<K, V> n) {
                this.k = k;
                this.v = v;
                next = n;
            }

            public K getKey() {
                return k;
            }

            public V getValue() {
                return v;
            }

            public V setValue(V x) {
                V o = v;
                v = x;
                return o;
            }
        }

        @SuppressWarnings("unchecked")
        E<K, V>[] t = (E<K, V>[]) new E[4];

        V put(K k, V v) {
            int h = (k.hashCode() & 0x7fffffff) % t.length;
            for (E<K, V> e = t[h]; e != null; e = e.next) if (e.k.equals(k)) return e.setValue(v);
            t[h] = new E<>(k, v, t[h]);
            return null;
        }
    }

    static <T extends Comparable<? super T>> void sort(T[] a) {
        for (int i = 1; i < a.length; i++) for (int j = i; j > 0 && a[j].compareTo(a[j - 1]) < 0; j--) {
            T t = a[j];
            a[j] = a[j - 1];
            a[j - 1] = t;
        }
    }

    static <T extends List<String> & Serializable> int len(T t) {
        int n = 0;
        for (String s : t) n += s.length();
        return n;
    }

    public static void main(String[] args) throws Exception {
        Stack<Integer> s = new AS<>();
        s.push(1);
        s.push(2);
        s.push(3);
        s.forEach(System.out::println);
        System.out.println(s.pop() * s.pop());
        HM<String, Long> m = new HM<>();
        m.put("a", 1L);
        System.out.println(m.put("a", 2L) + 1);
        String[] w = { "z", "y" };
        sort(w);
        Double[] d = { 2.0, -1.0 };
        sort(d);
        System.out.println(w[0] + d[0]);
        List<Integer>[] g = new List[2];
        g[0] = new ArrayList<>();
        g[0].add(4);
        System.out.println(g[0].get(0) << 1);
        List<int[]> l = Arrays.asList(new int[][] { { 1, 2 } });
        System.out.println(l.get(0).length + l.get(0)[1] + l.get(0).clone()[0]);
        for (int q : l.get(0)) System.out.println(q);
        System.out.println(len(new ArrayList<>(Arrays.asList("ab"))));
        Map<Character, Integer> f = new TreeMap<>();
        for (char c : "aba".toCharArray()) f.put(c, f.getOrDefault(c, 0) + 1);
        System.out.println(f);
        List<Map.Entry<Character, Integer>> es = new ArrayList<>(f.entrySet());
        es.sort((a, b) -> b.getValue() - a.getValue());
        System.out.println(es);
        f.compute('a', (k, v) -> v == null ? 1 : v + 1);
        f.putIfAbsent('z', 0);
        f.computeIfPresent('b', (k, v) -> null);
        f.replaceAll((k, v) -> v * 2);
        f.entrySet().removeIf(e -> e.getValue() == 0);
        f.replace('a', 9);
        f.replace('q', 9);
        System.out.println(f);
    }
}

package modern;

import java.util.*;
import java.util.function.*;

public class SmallAdditions {
    static class Door implements AutoCloseable {
        final String name;

        Door(String name) {
            this.name = name;
        }

        public void close() {
            System.out.println("closed " + name);
        }
    }

    final Door own = new Door("own");

    void resources() {
        var first = new Door("first");
        try (first; this.own; var third = new Door("third")) {
            try (first) {
                System.out.println(third.name);
            }
        }
    }

    static void show(String text) {
        System.out.println("[" + text.replace("\n", "|").replace("\t", "^") + "]");
    }

    public static void main(String[] args) {
        var names = new ArrayList<String>();
        names.add("abc");
        var counts = new TreeMap<String, List<? extends Number>>();
        counts.put("k", Arrays.asList(1.5, 2.5));
        for (var entry : counts.entrySet()) for (var number : entry.getValue()) System.out.println(number.intValue());
        for (var i = 0L; i < 2; i++) System.out.println(i + Integer.MAX_VALUE);
        for (var c : "ab".toCharArray()) System.out.println(c);
        var narrow = (byte) 127;
        narrow++;
        final var constant = 65;
        char fits = constant;
        var anonymous = new Object() {
            int total;

            int add(int n) {
                return total += n;
            }
        };
        anonymous.add(2);
        var var = names.get(0);
        BinaryOperator<String> join = (var a, var b) -> a + b;
        System.out.println(narrow + " " + fits + anonymous.add(3) + join.apply(var, "d"));
        new SmallAdditions().resources();

        Comparator<String> byLength = new Comparator<>() {
            public int compare(String a, String b) {
                return a.length() - b.length();
            }
        };
        names.add("z");
        names.sort(new Comparator<>() {
            public int compare(String a, String b) {
                return byLength.compare(a, b);
            }
        });
        System.out.println(names);

        show("""
            one
              "two" \"""
            three""");
        show("""
            joined \
            line\s
            tab\t

          """);
        show("""
""");
        show("""
            // no comment \\
            ' \101 \u0042""" + 1);
    }
}

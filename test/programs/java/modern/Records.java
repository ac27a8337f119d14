package modern;

import java.util.*;
import java.util.function.*;

public class Records {
    record Empty() {}

    record Point(int x, int y) {}

    record Mixed(boolean z, byte b, char c, short s, long l, float f, double d, String other, Integer boxed) {}

    record Range(int low, int high) implements Comparable<Range> {
        static int made;

        Range {
            if (low > high) throw new IllegalArgumentException(low + " > " + high);
            high = Math.min(high, 100);
            made++;
        }

        Range(int only) {
            this(only, only);
        }

        int length() {
            return high - low;
        }

        @Override
        public int compareTo(Range other) {
            return Integer.compare(length(), other.length());
        }
    }

    record Pair<A, B extends Comparable<B>>(A first, B second) implements Supplier<A> {
        public A get() {
            return first;
        }

        static <T extends Comparable<T>> Pair<T, T> twice(T value) {
            return new Pair<>(value, value);
        }
    }

    record Single<T>(T value) implements Cloneable {}

    record Names(String family, String... given) {
        Names(String family, String... given) {
            this.family = family.toUpperCase();
            this.given = given.clone();
        }

        public String family() {
            return "<" + family + ">";
        }

        public boolean equals(Names other) {
            return false;
        }

        @Override
        public String toString() {
            return family + Arrays.toString(given);
        }
    }

    record Holder(Kind kind) {
        enum Kind { A, B }
    }

    record Loud(String name) {
        @Override
        public boolean equals(Object other) {
            System.out.println("equals " + name);
            return true;
        }

        @Override
        public int hashCode() {
            System.out.println("hashCode " + name);
            return 1;
        }
    }

    sealed interface Shape permits Circle, Square, Other {
        record Origin(int length, int name) {}
    }

    record Circle(double radius) implements Shape {}

    record Square(double side) implements Shape {}

    static non-sealed class Other implements Shape {}

    void local() {
        record Entry(String key, List<Integer> values) {}
        enum Level { LOW, HIGH }
        interface Named {
            String name();
        }
        var record = new Entry("k", Arrays.asList(1, 2));
        Named named = Level.HIGH::name;
        System.out.println(record + " " + record.hashCode() + " " + named.name() + " " + Level.valueOf("LOW"));
    }

    public static void main(String[] args) {
        System.out.println(new Empty() + " " + new Empty().hashCode() + " " + new Empty().equals(new Empty()));
        Point point = new Point(3, -4);
        System.out.println(point + " " + point.x() + " " + point.hashCode() + " " + point.equals(new Point(3, -4)));
        System.out.println(point.equals(new Point(3, 4)) + " " + point.equals(null) + " " + point.equals("3"));
        for (double d : new double[] {0.0, -0.0, Double.NaN}) {
            Mixed mixed = new Mixed(true, (byte) -1, 'c', (short) 2, 1L << 60, 0.1f, d, null, 1000);
            Mixed zero = new Mixed(true, (byte) -1, 'c', (short) 2, 1L << 60, 0.1f, d + 0.0, null, 1000);
            System.out.println(mixed + " " + mixed.hashCode() + " " + mixed.equals(zero));
        }
        List<Range> ranges = new ArrayList<>(Arrays.asList(new Range(1, 500), new Range(7), new Range(2, 4)));
        Collections.sort(ranges);
        System.out.println(ranges + " " + Range.made);
        try {
            new Range(2, 1);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        Pair<String, String> pair = Pair.twice("a");
        System.out.println(pair + " " + pair.get().length() + " " + pair.equals(new Pair<>("a", "a")));
        System.out.println(new Single<>(new Holder(Holder.Kind.B)) + " " + new Shape.Origin(1, 2));
        Names names = new Names("ito", "a", "b");
        System.out.println(names + " " + names.family() + " " + names.equals(names) + " " + names.equals((Object) names));
        Single<int[]> array = new Single<>(new int[0]);
        System.out.println(array.equals(new Single<>(new int[0])) + " " + array.equals(new Single<>(array.value())));
        record Both(Loud a, Loud b) {}
        Both both = new Both(new Loud("a"), new Loud("b"));
        System.out.println(both.equals(new Both(new Loud("c"), new Loud("d"))) + " " + both.hashCode());
        System.out.println(both.equals(both));
        Map<Point, String> places = new HashMap<>();
        for (int i = 0; i < 6; i++) places.put(new Point(i % 4, 7), "p" + i);
        System.out.println(places);
        BiFunction<Integer, Integer, Point> make = Point::new;
        Function<Point, Integer> x = Point::x;
        Object circle = new Circle(2);
        System.out.println(x.apply(make.apply(5, 6)) + " " + (circle instanceof Record) + " " + (circle instanceof Shape));
        new Records().local();
    }
}

package names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;

/** Fields and methods have separate names in Java, even where a subclass brings them together. */
public class FieldsAndMethods {

    public static class Base {
        public int remove = 1;
        public int hasNext = 2;
        protected String reversed = "field";
        public int hasOwnProperty = 3;
        public int local = 4;
    }

    static class Middle extends Base {}

    static class Walk extends Middle implements Iterator<String> {
        public boolean hasNext() {
            return hasNext > 2;
        }

        public String next() {
            return null;
        }
    }

    public static class Counted {
        public static int count = "four".length();
        public static String name = "name".toUpperCase();
        public static final Object toString = new StringBuilder("text");

        public static int count() {
            return count + 1;
        }
    }

    /** Names that an implementation of a list might use for itself. */
    static class Bag extends ArrayList<String> {
        public String items = "items";
        public int elements = 5;
        public int modCount = 6;
        public int size = 7;
    }

    public static void main(String[] args) {
        Walk walk = new Walk();
        try {
            walk.remove();
        } catch (UnsupportedOperationException e) {
            System.out.println("unsupported " + walk.remove + " " + walk.hasNext() + " " + walk.hasOwnProperty);
        }
        class Order extends Base implements Comparator<String> {
            public int compare(String a, String b) {
                return a.length() - b.length();
            }
        }
        Order order = new Order();
        System.out.println(order.reversed + " " + order.reversed().compare("a", "bcd"));

        interface Local {
            default int local() {
                return 40;
            }
        }
        class Both extends Base implements Local {}
        System.out.println(new Both().local + new Both().local());

        System.out.println(Counted.count + " " + Counted.count() + " " + Counted.name + " " + Counted.toString);

        Bag bag = new Bag();
        bag.add("one");
        System.out.println(bag + " " + bag.size() + " " + bag.items + " " + (bag.elements + bag.modCount + bag.size));
    }
}

package classes;

import java.util.Arrays;

/** equals, hashCode, toString and clone. */
public class ObjectMethods {

    static class Point implements Cloneable {

        int x;
        int[] shared = { 1 };

        Point(int x) {
            this.x = x;
        }

        @Override
        public boolean equals(Object o) {
            return o != null && getClass() == o.getClass() && ((Point) o).x == x;
        }

        @Override
        public int hashCode() {
            return x;
        }

        @Override
        public Point clone() {
            try {
                return (Point) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    static class Tagged extends Point {

        String tag = "t";

        Tagged() {
            super(255);
        }
    }

    static class Uncloneable {

        Object copy() throws CloneNotSupportedException {
            return clone();
        }
    }

    static class Silent {

        @Override
        public String toString() {
            return null;
        }
    }

    static class Valued {

        public int valueOf() {
            return 42;
        }

        @Override
        public String toString() {
            return "text";
        }
    }

    public static void main(String[] args) throws Exception {
        Tagged t = new Tagged();
        Point copy = t.clone();
        copy.shared[0]++;
        System.out.println(
            copy + " " + (copy != t) + copy.equals(t) + ((Tagged) copy).tag + t.shared[0] + new Point(255).equals(t)
        );
        try {
            new Uncloneable().copy();
        } catch (CloneNotSupportedException e) {
            System.out.println(e);
        }
        System.out.println("" + new Silent() + new Valued());
        Object plain = new Object();
        System.out.println(plain.hashCode() == plain.hashCode() && plain.equals(plain) && !plain.equals(new Object()));
        for (Object o : new Object[] { "hello", 5, -1L, 1.5, 'c', true, Arrays.asList(1, 2) })
            System.out.println(o.hashCode() + " " + o.toString() + " " + o.equals("hello"));
        Comparable<String> comparable = "b";
        CharSequence chars = "xyz";
        System.out.println(comparable.compareTo("d") + " " + chars.charAt(1) + chars.subSequence(1, 3));
    }
}

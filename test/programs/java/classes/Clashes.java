package classes;

import java.util.ArrayList;

/** Members whose names meet across a hierarchy. */
public class Clashes {

    interface Sized {
        int size();
        int count = 9;
    }

    static class Store {

        int size = 1;
        private int count = 2;

        static int total() {
            return 3;
        }

        int total = 4;
        private static String label = "store";

        int get(int n) {
            return n;
        }
    }

    static class Shop extends Store implements Sized {

        static String total = "five";

        public int size() {
            return size + 10;
        }

        private int count() {
            return Sized.count;
        }

        static String label() {
            return Store.label;
        }

        long get(long n) {
            return -n;
        }

        static int get() {
            return 0;
        }
    }

    interface First {
        String f(int n);
    }

    interface Second {
        String f(long n);
    }

    static class Base {

        public String f(int n) {
            return "int";
        }

        String g(String s) {
            return "package";
        }
    }

    static class Mixed extends Base implements First, Second {

        public String f(long n) {
            return "long";
        }

        @Override
        public String g(String s) {
            return "public " + super.g(s);
        }
    }

    static class Same {

        int Same;

        Same() {
            Same = 1;
        }

        void Same() {
            Same++;
        }

        Same(int n) {
            this();
            Same();
        }
    }

    enum Token {
        values,
        valueOf,
        ordinal,
        toString;

        static Token valueOf(int n) {
            return values()[n];
        }

        static String values(String s) {
            return s + values;
        }
    }

    static class Failure extends RuntimeException {

        Failure(String message) {
            super(message);
        }

        public String message() {
            return "method " + getMessage();
        }

        public int cause() {
            return 1;
        }

        public String stack() {
            return "stack";
        }
    }

    static class Bag extends ArrayList<String> {

        public int size = 7;
        public int elements = 8;
        int version = 9;

        public int length() {
            return size();
        }

        public String get(String fallback) {
            return isEmpty() ? fallback : get(0);
        }

        public boolean add(int a, int b) {
            return add("" + a + b);
        }
    }

    static class Statics {

        static int hidden() {
            return 1;
        }

        static int value = 1;
    }

    static class Hider extends Statics {

        static int hidden() {
            return Statics.hidden() + 1;
        }

        static long value = 2;

        static String toString(int n) {
            return "static";
        }

        static int hashCode(Object o) {
            return 4;
        }
    }

    public static void main(String[] args) throws Exception {
        Shop shop = new Shop();
        System.out.println(
            shop.size() +
                " " +
                shop.size +
                shop.count() +
                ((Store) shop).count +
                Shop.total() +
                Shop.total +
                ((Store) shop).total +
                Shop.label() +
                shop.get(1) +
                shop.get(1L) +
                Shop.get()
        );
        Mixed mixed = new Mixed();
        System.out.println(((First) mixed).f(1) + ((Second) mixed).f(1) + ((Base) mixed).g(""));
        System.out.println(new Same(0).Same);
        System.out.println(
            Token.valueOf(1) +
                " " +
                Token.valueOf("ordinal").ordinal() +
                Token.values("x") +
                Token.toString.toString() +
                Token.class.getEnumConstants().length
        );
        Failure f = new Failure("m");
        System.out.println(f.message() + f.cause() + f.stack() + f);
        Bag bag = new Bag();
        System.out.println(
            bag.get("none") +
                bag.add(1, 2) +
                bag.get("none") +
                bag.length() +
                bag.size +
                bag.elements +
                bag.version +
                bag
        );
        System.out.println(
            Hider.hidden() + " " + Hider.value + Statics.value + Hider.toString(1) + Hider.hashCode(null)
        );
    }
}

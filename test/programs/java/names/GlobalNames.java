package names;

/** Classes named like JavaScript's globals, TypeScript's types and the stand-ins. */
public class GlobalNames {

    public static void main(String[] args) throws Exception {
        Array array = new Array();
        System.out.println(
            array.items.length +
                " " +
                new Symbol().twice(65536) +
                " " +
                new Promise() +
                new Date().day +
                new Map().size() +
                new java.util.HashMap<String, String>().size() +
                new number().value +
                new JavaObject().getClass().getName() +
                new Index().value +
                new Record().value +
                new BigInt().big
        );
        try {
            throw new TypeError();
        } catch (Error e) {
            System.out.println("own " + e);
        }
        System.out.println(new Outer_Inner().id() + new Outer.Inner().id());
    }
}

class Array {

    int[] items = new int[2];
}

class Symbol {

    int twice(int n) {
        return n * n + n;
    }
}

class Promise {

    @Override
    public String toString() {
        return "promise";
    }
}

class Date {

    int day = 1;
}

class Map {

    int size() {
        return 9;
    }
}

class number {

    int value = 2;
}

class JavaObject {}

class Index {

    int value = 3;
}

class Record {

    int value = 4;
}

class BigInt {

    long big = Long.MAX_VALUE;
}

class Error extends RuntimeException {}

class TypeError extends Error {}

class Outer_Inner {

    String id() {
        return "flat";
    }
}

class Outer {

    static class Inner {

        String id() {
            return "nested";
        }
    }
}

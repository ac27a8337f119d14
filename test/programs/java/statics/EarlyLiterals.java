package statics;

/** A static field's literal is assigned in its turn, after the initialisers of the types above its class. */
public class EarlyLiterals {

    static class Base {
        static String seen = Sub.limit + " " + Sub.word + " " + Sub.flag + " " + (Sub.table == null) + " " + Sub.CONSTANT;
    }

    static class Middle extends Base {}

    static class Sub extends Middle {
        static int limit = 5;
        static String word = "set";
        static boolean flag = true;
        static final int[] table = { 1, -2 };
        static final int CONSTANT = 7;
    }

    interface Watcher {
        long SEEN = Watched.total;

        default void watch() {}
    }

    static class Watched implements Watcher {
        static long total = -9L;
    }

    static class Writer {
        static {
            Overwritten.value = 1;
        }
    }

    static class Overwritten extends Writer {
        static int value = 2;
    }

    static class First {
        static int seen = Second.limit;
    }

    static class Second extends First {
        static int limit = 3;
    }

    public static void main(String[] args) {
        System.out.println(Sub.limit + " " + Base.seen);
        System.out.println(Watched.total + " " + Watcher.SEEN);
        System.out.println(Overwritten.value);
        System.out.println(First.seen + " " + Second.limit);
    }
}

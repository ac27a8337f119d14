package classes;

/** Abstract classes and interfaces that meet in one class. */
public class Interfaces {

    interface Sized {
        int size();
    }

    interface Counted {
        int size();
        Object value();
    }

    interface Texty {
        CharSequence value();
        boolean equals(Object o);
    }

    interface Constants {
        int BASE = 10;
        int[] TABLE = { BASE, BASE * 2 };

        class Helper {

            int twice() {
                return TABLE[1];
            }
        }

        enum Mode {
            ON,
        }
    }

    abstract static class Partial implements Sized, Counted, Texty, Constants {

        int doubled() {
            return size() * 2 + BASE + new Helper().twice();
        }

        @Override
        public abstract String toString();
    }

    static class Full extends Partial {

        public int size() {
            return 3;
        }

        public String value() {
            return "v" + Mode.ON;
        }

        @Override
        public String toString() {
            return "full";
        }
    }

    static class Unrelated {

        public int size() {
            return 8;
        }

        public void run() {
            System.out.println("inherited run");
        }
    }

    static class Joined extends Unrelated implements Sized, Runnable {}

    static class Letters implements CharSequence {

        public int length() {
            return 2;
        }

        public char charAt(int i) {
            return (char) ('a' + i);
        }

        public CharSequence subSequence(int a, int b) {
            return toString().substring(a, b);
        }

        @Override
        public String toString() {
            return "ab";
        }
    }

    public static void main(String[] args) throws Exception {
        Full full = new Full();
        System.out.println(
            full.doubled() +
                " " +
                ((Counted) full).value() +
                ((Texty) full).value().length() +
                ((Sized) full).toString() +
                ((Texty) full).equals(full)
        );
        Sized joined = new Joined();
        System.out.println(joined.size());
        ((Runnable) joined).run();
        System.out.println(
            new StringBuilder().append(new Letters()).append(new Letters(), 1, 2) + " " + "cab".contains(new Letters())
        );
    }
}

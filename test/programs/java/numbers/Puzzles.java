package numbers;

/** Expressions that are easy to get wrong by eye. */
public class Puzzles {

    static class Animal {

        protected String sound = "...";

        Animal() {
            System.out.println(describe());
        }

        String describe() {
            return getClass().getSimpleName() + sound;
        }

        public static Animal create() {
            return new Animal();
        }
    }

    static class Dog extends Animal {

        protected String sound = "woof";

        String describe() {
            return super.describe() + sound;
        }

        public static Dog create() {
            return new Dog();
        }
    }

    static int counter;

    static int next() {
        return ++counter;
    }

    static void t(long a, double b, char c) {
        System.out.println(a + " " + b + " " + c);
    }

    static Object o(Object o) {
        return o;
    }

    public static void main(String[] args) throws Exception {
        Dog.create();
        Animal.create();
        t(next(), next(), (char) (next() + 64));
        System.out.println(1 + 2 + "x" + 1 + 2 + 'c' + 1.0f + null + true);
        char c = 65;
        c /= 1.5;
        System.out.println((int) c);
        int i = 5;
        i = i-- - --i;
        System.out.println(i);
        System.out.println((5 / 2) * 2.0 + (5 % -3) + (-5 >>> 30));
        System.out.println((Object) 'a' + "" + (int) 'a' + (char) 98 + (char) ('a' + 2));
        System.out.println(0.1f + 0.2f);
        System.out.println((float) 1e40);
        System.out.println(100.0 / 3);
        System.out.println(1e-5);
        System.out.println((long) 1e18 * 10);
        System.out.println(o(1).equals(o(1L)));
        Object x = true ? 1 : 'a';
        System.out.println(x);
        System.out.println((int) (char) (byte) 200);
        System.out.println(Long.MIN_VALUE == -Long.MIN_VALUE);
        System.out.println("a" + (char) ('b' + 1) + 'd' + 1);
        Integer a = null;
        System.out.println("" + a);
        String s = null;
        System.out.println(s + s);
        System.out.println(s + 1);
        char[] cs = { 'a' };
        System.out.println(String.valueOf(cs) + cs.length);
        Character ch = 'x';
        int v = ch;
        System.out.println(v + ch + "" + ch);
        Object[] os = { 1, 'c', 2L, 1.5f, null };
        for (Object e : os) System.out.println(e + ":" + (e instanceof Comparable));
        long big = Integer.MAX_VALUE;
        big += 1;
        System.out.println(big);
        System.out.println(big == 2147483648L ? "y" : "n");
        switch (s == null ? "n" : s) {
            case "n":
                System.out.println("n");
        }
    }
}

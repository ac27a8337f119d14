package classes;

import java.util.ArrayList;
import java.util.List;

/** Defaults, super, field initialisers and body run in Java's order, once. */
public class Constructors {

    static int log(String text) {
        System.out.println(text);
        return text.length();
    }

    static class Base {

        int a = log("base field");

        {
            log("base block");
        }

        Base() {
            this(log("base argument"));
            log("Base()");
        }

        Base(int n) {
            log("Base(int)");
        }

        Base(long n) {
            log("Base(long)");
        }

        Base(String s, Object... rest) {
            log("Base(String...) " + rest.length);
        }
    }

    static class Derived extends Base {

        int count = log("derived field");
        final List<String> names = new ArrayList<>();

        {
            names.add("block");
        }

        Derived() {
            names.add("()");
        }

        Derived(int n) {
            this(n, "x");
            count += 100;
            names.add("(int)");
        }

        Derived(int n, String s) {
            super((long) n);
            count++;
            if (n > 0) return;
            names.add("late");
        }

        Derived(String s) {
            super(s, 1, 2);
        }
    }

    static class Implicit extends Derived {

        int last = count + 1;
    }

    public static void main(String[] args) throws Exception {
        for (Derived d : new Derived[] { new Derived(), new Derived(1), new Derived(0, ""), new Derived("s") })
            System.out.println(d.count + " " + d.names);
        System.out.println(new Implicit().last);
    }
}

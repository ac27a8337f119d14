package control;

/** Conditions that TypeScript's flow analysis would call impossible. */
public class Narrowing {

    static class A {

        int a = 1;
    }

    static class Same extends A {}

    static class Twin {

        int a = 1;
    }

    enum State {
        ON,
        OFF,
    }

    static State state = State.ON;
    static int mode;
    static boolean done;

    static void change() {
        mode++;
        done = true;
        state = State.OFF;
    }

    static int describe(A value) {
        if (value instanceof Same) return 1;
        return value.a + 1;
    }

    static int both(Object o) {
        if (o instanceof A) return ((A) o).a;
        else if (o instanceof Twin) return ((Twin) o).a + 1;
        return 0;
    }

    static String sign(int n) {
        if (n == 0) {
            return n == 1 ? "never" : "zero";
        }
        switch (n) {
            case 1:
            case 2:
                return n == 3 ? "never" : "small";
            default:
                return "big";
        }
    }

    static int forever() {
        final boolean always = true;
        while (always) {
            if (++mode > 3) return mode;
        }
    }

    static int forever2() {
        for (; 1 < 2; ) return 2;
    }

    static int thrower() {
        try {
            throw new IllegalStateException();
        } finally {
            mode = 0;
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(describe(new A()) + describe(new Same()) + both(new Twin()) + sign(0) + sign(2));
        if (mode == 0) {
            change();
            if (mode == 1) System.out.println("changed");
        }
        done = false;
        change();
        if (done == true) System.out.println("done");
        boolean flag = true,
            other = false;
        System.out.println(flag == other);
        System.out.println(flag ^ other);
        String text = "a";
        if (text == "a") System.out.println(text == "b");
        String none = null;
        if (none != null) System.out.println(none.length());
        A missing = null;
        if (missing == null) missing = new A();
        System.out.println(missing.a);
        Object o = "s";
        if (o instanceof Integer) System.out.println((Integer) o + 1);
        long wide = 1;
        if (wide == Long.MIN_VALUE) System.out.println(wide + 1);
        wide = Long.MAX_VALUE;
        System.out.println(wide == 0);
        int assigned;
        if (flag && (assigned = 2) > 0) System.out.println(assigned);
        int viaSwitch;
        switch (state) {
            case ON:
                viaSwitch = 1;
                break;
            default:
                viaSwitch = 2;
        }
        System.out.println(viaSwitch + forever() + forever2());
        char c = 'a';
        if (c == 'a' || c == 'b') System.out.println(c != 'c');
        System.out.println((flag ? 1 : 2) == 3);
        System.out.println((flag ? "x" : "y") == "z");
        for (int i = 0, j; i < 1; i++) {
            if (flag && (j = 1) > 0) System.out.println(j);
        }
    }
}

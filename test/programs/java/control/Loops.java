package control;

/** The parts of while, do and for. */
public class Loops {

    static int calls;

    static boolean more() {
        return ++calls < 3;
    }

    static int forever(int n) {
        while (true) {
            if (n++ > 5) return n;
        }
    }

    static int sign(int n) {
        if (n > 0) if (n > 10) return 2;
        else return 1;
        return 0;
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0, j = 10, k[] = { 1 }; i < j; i += 3, j--, k[0] *= 2) System.out.println(
            i + " " + j + " " + k[0]
        );
        int i;
        for (i = 0, calls = 0; more(); System.out.println("update"));
        System.out.println(i + " " + calls);
        do System.out.println("once"); while (false);
        do {
            if (++i < 3) continue;
            System.out.println("i " + i);
        } while (i < 4);
        while (i-- > 0);
        System.out.println(i);
        for (;;) {
            if (++i == 2) break;
        }
        System.out.println(forever(i) + " " + sign(5) + sign(-5));
        for (int round = 0; round < 2; round++) {
            int fresh;
            if (round == 0) fresh = 1;
            else fresh = 2;
            System.out.println(fresh);
        }
        {
            int twice = 1;
            System.out.println(twice);
        }
        {
            String twice = "two";
            System.out.println(twice);
        }
        if (false) {
            System.out.println("dead");
        }
        synchronized (Loops.class) {
            System.out.println("locked");
        }
        assert more() : "assertions are off";
        System.out.println(calls);
    }
}

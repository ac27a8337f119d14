package numbers;

/** Constants are computed as the running program would compute them. */
public class ConstantFolding {

    static final int DAY = 24 * 60 * 60 * 1000;
    static final long WRONG_YEAR = 365 * DAY;
    static final long YEAR = 365L * DAY;
    static final char LETTER = 'a' + 2;
    static final byte NARROW = (byte) 200;
    static final float THIRD = 1f / 3;
    static final String LABEL = "n" + 1 + LETTER + true + 2L + (char) 65;
    static final String REAL = "r" + 1.0 + 0.5f;
    static final int LATER = ConstantFolding.LAST + 1;
    static final int LAST = 1 << 33;

    static class Noisy {

        static final int QUIET = 3;
        static final String NAME = "noisy" + 1.5;
        static final Integer LOUD = 4;

        static {
            System.out.println("initialised");
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            WRONG_YEAR +
                " " +
                YEAR +
                " " +
                LETTER +
                " " +
                NARROW +
                " " +
                THIRD +
                " " +
                (double) THIRD +
                " " +
                LABEL +
                " " +
                LATER
        );
        System.out.println(
            (int) 1e20 +
                " " +
                (long) Float.NaN +
                " " +
                ((char) -1 % 10) +
                " " +
                (-1 >>> 28) +
                " " +
                (-1L >>> 60) +
                " " +
                -7 / 2 +
                " " +
                (-7 % 2) +
                " " +
                Long.MIN_VALUE / -1
        );
        System.out.println(1 + 2 + "3" + 4 + 5);
        System.out.println('a' + 'b' + "c");
        System.out.println((1 / 2) * 2.0);
        System.out.println(1 - (2 - 3) - -4);
        System.out.println(((((2 + 3) << 1) & 14) ^ 1) | 32);
        System.out.println(true ? 1 : 2.0);
        System.out.println(1 < 2 == 2 < 3);
        final int local = 10;
        byte fits = local;
        switch (fits + 1) {
            case local + 1:
                System.out.println("folded label");
                break;
            default:
                System.out.println("missed");
        }
        switch ("r1.00.5") {
            case LABEL:
                System.out.println("label");
                break;
            case REAL:
                System.out.println("real");
                break;
            default:
                System.out.println("missed");
        }
        System.out.println(Noisy.QUIET + Noisy.NAME);
        System.out.println(Noisy.LOUD);
    }
}

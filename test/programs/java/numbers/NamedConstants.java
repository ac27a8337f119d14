package numbers;

/** A constant expression that is written with its names still has Java's value, and initialises no class. */
public class NamedConstants {

    static final int EARLY = NamedConstants.LATE + Units.WEEK;
    static final int LATE = 2;
    static final boolean ALWAYS = true;

    static class Units {
        static final int WEEK = 7;
        static final long DAY = 86400000L;
        static final long HUGE = 1L << 60;
        static final char MARK = '-';
        static final float THIRD = 1f / 3;
        static final String NAME = "unit";

        static {
            System.out.println("Units initialised");
        }
    }

    static int endless(int turns) {
        while (ALWAYS) {
            if (turns-- == 0) return Units.WEEK;
        }
    }

    static String kind(char c, int n) {
        switch (n) {
            case Units.WEEK:
                return "week";
            case Units.WEEK / 2:
                return "half";
            default:
                return c == '\'' || c == '\u00e9' || c == Units.MARK ? "mark" : "other";
        }
    }

    public static void main(String[] args) {
        int n = args.length + 3;
        long big = Long.MAX_VALUE - n;
        final long local = 4;
        System.out.println(EARLY + " " + Units.WEEK / 2 + " " + -Units.WEEK % 7 + " " + Integer.MAX_VALUE * Units.WEEK);
        System.out.println(n * Units.DAY + " " + n * (Units.DAY * Units.DAY) + " " + (n - -Units.WEEK) + " " + n * local);
        System.out.println((n + Units.HUGE) + " " + (big == Long.MAX_VALUE) + " " + (big + n == Long.MAX_VALUE));
        System.out.println(n * Units.THIRD + " " + n * (Units.THIRD * 7) + " " + n / (double) Units.DAY);
        System.out.println(n + Units.NAME + Units.WEEK + Units.MARK + Units.THIRD + Units.HUGE + ALWAYS);
        System.out.println(Units.WEEK + (n + "") + (Units.WEEK + Units.NAME) + (Units.MARK + 1) + (byte) (Units.WEEK * 30));
        System.out.println(endless(n) + " " + kind('\'', 0) + " " + kind('a', n) + " " + kind('a', 7) + " " + kind('a', 0));
    }
}

package numbers;

/** Narrowing truncates toward zero, saturates from floating point and wraps between integers. */
public class Casts {

    public static void main(String[] args) throws Exception {
        double[] doubles = {
            -3.99,
            -0.5,
            3.99,
            255.9,
            1e10,
            -1e10,
            1e19,
            -1e19,
            9007199254740994.0,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
        };
        for (double d : doubles) {
            System.out.println(
                (int) d +
                    " " +
                    (long) d +
                    " " +
                    (short) d +
                    " " +
                    (byte) d +
                    " " +
                    (int) (char) d +
                    " " +
                    (float) d +
                    " " +
                    Math.round(d)
            );
        }
        long[] longs = {
            -1,
            128,
            -129,
            65536,
            2147483648L,
            -2147483649L,
            9007199254740993L,
            Long.MIN_VALUE,
            0x20000020000001L,
        };
        for (long v : longs) {
            System.out.println(
                (int) v +
                    " " +
                    (short) v +
                    " " +
                    (byte) v +
                    " " +
                    (int) (char) v +
                    " " +
                    (long) (float) v +
                    " " +
                    (long) (double) v
            );
        }
        byte b = -2;
        System.out.println((int) (char) b);
        System.out.println((short) (char) b);
        int big = 16777217;
        float rounded = big;
        System.out.println((int) rounded);
        System.out.println(big == rounded);
        System.out.println(Math.round(-2.5) + " " + Math.round(2.5f) + " " + Math.round(0.49999999999999994));
    }
}

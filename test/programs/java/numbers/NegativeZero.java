package numbers;

/** Only floating point has a negative zero. */
public class NegativeZero {

    public static void main(String[] args) throws Exception {
        int zero = args.length,
            minusFour = -4 - zero;
        System.out.println(1.0 / -zero);
        System.out.println(1.0 / (zero * minusFour));
        System.out.println(1.0 / (minusFour % 2));
        System.out.println(1.0 / (zero / minusFour));
        System.out.println(1.0 / (minusFour / 5));
        System.out.println(1.0 / (int) (minusFour / 5.0));
        long wide = zero,
            minusSix = -6;
        System.out.println(1.0 / -wide);
        System.out.println(1.0 / (wide * minusSix));
        System.out.println(1.0 / (minusSix % 3));
        System.out.println(1.0 / (minusSix / 7));
        System.out.println(1.0 / (long) (minusSix / 7.0));
        byte small = (byte) zero;
        System.out.println(1.0 / (small * -3));
        System.out.println(1.0 / -small);
        System.out.println((double) ((zero & 7) * -1));
        System.out.println((double) -(zero & 7));
        double negative = -0.0;
        System.out.println(negative);
        System.out.println(negative == 0.0);
        System.out.println(negative + 0.0);
        System.out.println(-((double) zero));
        System.out.println(0.0 * minusFour);
        System.out.println(0 - 0.0);
        System.out.println(-0.0f);
        System.out.println(-(-0.0));
        System.out.println(Double.valueOf(negative).equals(0.0));
        System.out.println(Double.compare(negative, 0.0));
        System.out.println(Math.min(negative, 0.0));
        System.out.println(Math.abs(negative));
        System.out.println(1.0 / Math.round(-0.2));
        System.out.println(Math.ceil(-0.2));
    }
}

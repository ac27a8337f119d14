package numbers;

/** float arithmetic rounds at each step, and NaN is unordered. */
public class Floats {

    public static void main(String[] args) throws Exception {
        float sum = 0;
        for (int i = 0; i < 100; i++) sum += 0.1f;
        System.out.println(sum);
        float a = 0.1f,
            b = 0.2f;
        System.out.println(a + b);
        System.out.println(a * b);
        System.out.println(a / b);
        System.out.println(a + 0.2);
        System.out.println(a == 0.1);
        System.out.println(a * 3 - 0.3f);
        System.out.println(5.5f % b);
        float big = 16777216f;
        big++;
        System.out.println(big);
        big += 1.5;
        System.out.println(big);
        System.out.println(big * 1e35f);
        System.out.println(1e-30f * a * 1e-20f);
        System.out.println(123456789L * a);
        double nan = args.length / 0.0;
        System.out.println(
            (nan == nan) + " " + (nan != nan) + " " + (nan < 1) + " " + !(nan >= 1) + " " + Math.max(nan, 1)
        );
        double d = 0.5;
        d++;
        System.out.println(d--);
        System.out.println(d);
        System.out.println(Double.doubleToLongBits(d) + " " + Float.floatToIntBits(a));
    }
}

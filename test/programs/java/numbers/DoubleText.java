package numbers;

/** Floating-point numbers as text. */
public class DoubleText {

    public static void main(String[] args) throws Exception {
        double[] doubles = {
            0,
            1,
            -1.5,
            100,
            1234567,
            9999999.5,
            1e7,
            12345678.9,
            0.001,
            0.00099,
            1e-10,
            1e21,
            1e100,
            0.1 + 0.2,
            1.0 / 3,
            Math.PI,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            Double.NaN,
            1 / 0.0,
        };
        for (double d : doubles)
            System.out.println(d + " " + String.valueOf(-d) + " " + new StringBuilder().append(d) + " " + (Object) d);
        float[] floats = { 0, 1, 0.1f, 1.1f, 1f / 3, 1e7f, 1.0e-4f, 16777216f, Float.MAX_VALUE, Float.MIN_VALUE };
        for (float f : floats) System.out.println(f + " " + (double) f + " " + (Object) f);
        String text = "x";
        text += 2.0;
        text += 2f;
        text += 2L;
        System.out.println(text);
        System.out.println("constant " + 1.0 + " " + 2.5e10 + " " + 1f);
        System.out.println(Double.parseDouble("1e3") + " " + Double.parseDouble(" -.5 "));
        System.out.println(String.format("%.2f %8.3f %e", 1.005, -2.5, 12345.678));
    }
}

package statics;

/** Static fields, instance fields and array elements start at their type's zero. */
public class Defaults {

    static int i;
    static long l;
    static double d;
    static float f;
    static boolean z;
    static char c;
    static byte b;
    static short s;
    static String text;
    static Integer boxed;
    static int[] array;
    long own;
    Object reference;
    static int early = peek();
    static int late = 5;
    static int untouched;

    static {
        assignedFirst = 3;
        untouched++;
    }

    static int assignedFirst;

    static int peek() {
        return late + 1;
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            i +
                " " +
                l +
                " " +
                d +
                " " +
                f +
                " " +
                z +
                " " +
                (int) c +
                " " +
                b +
                " " +
                s +
                " " +
                text +
                " " +
                boxed +
                " " +
                (array == null)
        );
        System.out.println(new Defaults().own + " " + new Defaults().reference);
        System.out.println(early + " " + late + " " + untouched + " " + assignedFirst);
        System.out.println(
            (new long[1])[0] +
                " " +
                (new double[1])[0] +
                " " +
                (new boolean[1])[0] +
                " " +
                (int) (new char[1])[0] +
                " " +
                (new String[1])[0] +
                " " +
                (new int[1][])[0]
        );
    }
}

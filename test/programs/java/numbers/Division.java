package numbers;

/** Integer division truncates, and the remainder takes the dividend's sign. */
public class Division {

    public static void main(String[] args) throws Exception {
        int[] ints = { 7, -7, 0, 1, -1, Integer.MIN_VALUE };
        for (int a : ints) {
            for (int b : new int[] { 2, -2, 7, -1 }) {
                System.out.print(a / b + ":" + (a % b) + " ");
            }
            System.out.println(a / 3 + " " + (a % 3) + " " + a / 4 + " " + (a % 4));
        }
        long[] longs = { -7L, 9007199254740993L, -9007199254740991L, Long.MAX_VALUE, Long.MIN_VALUE };
        for (long a : longs) {
            for (long b : new long[] { 2, -1, 86400000, 9007199254740992L, Long.MIN_VALUE }) {
                System.out.print(a / b + ":" + (a % b) + " ");
            }
            System.out.println(a / 1000 + " " + (a % 1000));
        }
        int zero = args.length;
        try {
            System.out.println(1 / zero);
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
        try {
            System.out.println(1L % zero);
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
        try {
            System.out.println(1 / 0);
        } catch (ArithmeticException e) {
            System.out.println("constant: " + e.getMessage());
        }
        try {
            int unused = 0 / zero;
            System.out.println("no fault");
        } catch (ArithmeticException e) {
            System.out.println("unused: " + e.getMessage());
        }
        System.out.println(1.0 / zero + " " + 0.0 / zero + " " + (-5.5 % 2) + " " + (5.5 % zero));
        System.out.println(Math.floorDiv(-7, 2) + " " + Math.floorMod(-7, 2) + " " + Math.floorMod(Long.MIN_VALUE, 7L));
    }
}

package numbers;

/** Values whose provable range passes a type's limit by exactly one. */
public class RangeEdges {

    public static void main(String[] args) throws Exception {
        int ones = args.length - 1;
        long wide = ones;
        System.out.println(
            (byte) (ones & 128) +
                " " +
                (short) (ones & 32768) +
                " " +
                (int) (char) (ones & 65536) +
                " " +
                (byte) (-128 - (ones & 1)) +
                " " +
                (int) (char) -(ones & 1)
        );
        System.out.println((ones & 1) + Integer.MAX_VALUE);
        System.out.println(Integer.MIN_VALUE - (ones & 1));
        System.out.println((ones & 65536) * 32768);
        System.out.println((ones & 1) << 31);
        System.out.println((int) (wide & 2147483648L));
        System.out.println((ones << 31) / -1);
        System.out.println((long) (ones << 31) / -1);
        System.out.println((wide & 1) + 9007199254740991L == 9007199254740992L);
        System.out.println((wide & 1) + 9007199254740992L);
        System.out.println(-9007199254740991L - (wide & 2));
        System.out.println((wide & 1) + Long.MAX_VALUE);
        System.out.println((wide >>> 11) + 2);
        System.out.println((wide >>> 10) + 2);
        for (int i = Integer.MAX_VALUE - 2; i < Integer.MAX_VALUE; i++) System.out.println(i + 2);
        for (int i = Integer.MIN_VALUE + 2; i > Integer.MIN_VALUE; i--) System.out.println(i - 2);
        for (int i = 126; i < 129; i++) System.out.println((byte) i);
        for (int i = 1; i >= -1; i--) System.out.println((int) (char) i + " " + 1.0 / (i * 0));
    }
}

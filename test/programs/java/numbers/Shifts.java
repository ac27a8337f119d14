package numbers;

/** A distance is masked to the width of the promoted left operand. */
public class Shifts {

    public static void main(String[] args) throws Exception {
        int[] distances = { 0, 1, 31, 32, 33, 53, 63, 64, -1 };
        for (int d : distances) {
            System.out.println(
                d +
                    ": " +
                    (1 << d) +
                    " " +
                    (-5 >> d) +
                    " " +
                    (-5 >>> d) +
                    " " +
                    (1L << d) +
                    " " +
                    (-5L >> d) +
                    " " +
                    (-5L >>> d)
            );
        }
        for (long v : new long[] { -1, 0x123456789abcdef0L, Long.MIN_VALUE, 4294967296L, -4294967297L }) {
            System.out.println(
                (v >> 32) +
                    " " +
                    (v >>> 32) +
                    " " +
                    (v << 32) +
                    " " +
                    (int) (v ^ (v >>> 32)) +
                    " " +
                    (v & 0xffffffffL) +
                    " " +
                    (v & 0xffffffff) +
                    " " +
                    (v | 1) +
                    " " +
                    ~v
            );
        }
        long far = 4294967297L;
        System.out.println(1 << far);
        System.out.println(1L << far);
        System.out.println(1 << 35L);
        byte b = -1;
        System.out.println(b >>> 4);
        b >>>= 4;
        System.out.println(b);
        System.out.println((b & 0xff) >>> 4);
        short s = -32768;
        s >>>= 10;
        System.out.println(s);
        char c = 0xffff;
        c <<= 4;
        System.out.println((int) c);
        int minusOne = -1;
        System.out.println(minusOne >>> 0);
        System.out.println(minusOne >>> 32);
        System.out.println((minusOne >>> 1) + 1);
    }
}

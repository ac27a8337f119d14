package numbers;

/** Every one of a long's 64 bits counts. */
public class LongPrecision {

    static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    static long powerMod(long base, long exponent, long modulus) {
        long result = 1;
        for (; exponent > 0; exponent >>= 1) {
            if ((exponent & 1) == 1) result = (result * base) % modulus;
            base = (base * base) % modulus;
        }
        return result;
    }

    public static void main(String[] args) throws Exception {
        long edge = 9007199254740991L;
        for (int i = 0; i < 4; i++) {
            System.out.println(edge++ + " " + (edge == 9007199254740993L) + " " + -edge);
        }
        System.out.println(edge - 4 == 9007199254740991L);
        long factorial = 1;
        for (int i = 1; i <= 25; i++) {
            factorial *= i;
            if (i > 17) System.out.println(i + "! = " + factorial);
        }
        long max = Long.MAX_VALUE;
        System.out.println(max + 1);
        System.out.println(max * max);
        System.out.println(-(max + 1));
        System.out.println(max - (max - 1) == 1);
        for (long seed = 0; seed < 4; seed++) System.out.println(mix(seed) + " " + Long.toHexString(mix(seed)));
        System.out.println(powerMod(123456789, 987654321, 1000000007));
        long fnv = 0xcbf29ce484222325L;
        for (char c : "calendar".toCharArray()) {
            fnv ^= c;
            fnv *= 0x100000001b3L;
        }
        System.out.println(fnv);
        System.out.println(Long.valueOf(fnv).hashCode());
        System.out.println(Long.parseLong("-9223372036854775808"));
        System.out.println(Long.compare(max, max - 1));
        long root = 94906267;
        System.out.println(root * root);
        System.out.println(max == (double) (max - 1));
        System.out.println(edge > 9007199254740994.0);
    }
}

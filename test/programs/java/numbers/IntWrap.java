package numbers;

/** int arithmetic wraps at 32 bits. */
public class IntWrap {

    static int id(int x) {
        return x;
    }

    public static void main(String[] args) throws Exception {
        int max = id(Integer.MAX_VALUE),
            min = id(Integer.MIN_VALUE);
        System.out.println(max + 1);
        System.out.println(min - 1);
        System.out.println(max * max);
        System.out.println(-min);
        System.out.println(Math.abs(min));
        System.out.println(min / id(-1));
        System.out.println(min % id(-1));
        System.out.println(min / -1);
        System.out.println(id(123456789) * 987654321);
        System.out.println((max + max) / 2);
        System.out.println((max + max) >>> 1);
        System.out.println(max + 1 > max);
        System.out.println(max + 1 + 1L);
        System.out.println(max + 1L + 1);
        System.out.println((long) (max * 2));
        System.out.println((double) (max + 1));
        System.out.println(id(46341) * 46341);
        System.out.println(~min + " " + ~max);
        int hash = 17;
        for (int i = 0; i < 50; i++) {
            hash = hash * 31 + i;
        }
        System.out.println(hash);
        int counter = max;
        counter++;
        System.out.println(counter);
        System.out.println(--counter);
        System.out.println(counter++ + " " + counter);
    }
}

package control;

/** Legal statements and operators that are seldom written. */
public class Oddities {

    static int f() {
        int i = 0;
        try {
            try {
                return i++;
            } finally {
                i += 10;
                System.out.println(i);
            }
        } finally {
            System.out.println(++i);
        }
    }

    static int g() {
        for (int i = 0; ; i++) {
            try {
                if (i < 2) continue;
                return i;
            } finally {
                if (i == 2) continue;
            }
        }
    }

    static void h(int k) {
        switch (k) {
            case 1: {
                class L {}
                System.out.println(new L() != null);
            }
            case 2:
            case 3:
                int z;
                z = 1;
                System.out.println(z);
            default:
        }
    }

    static long lf;
    static char cf;
    static byte bf;
    static float ff;
    static String sf;

    public static void main(String[] args) throws Exception {
        System.out.println(f() + " " + g());
        h(1);
        h(3);
        lf--;
        cf--;
        bf -= 200;
        ff++;
        sf += 1;
        sf += 'c';
        sf += 1.0;
        System.out.println(lf + " " + (int) cf + " " + bf + " " + ff + sf);
        String[] sa = { null };
        sa[0] += 'a';
        sa[0] += 1L;
        System.out.println(sa[0]);
        int[][] m = { { 1, 2 }, { 3, 4 } };
        int i = 0;
        m[i++][i++ % 2] *= m[--i][--i] + 1;
        System.out.println(m[0][1]);
        char[] cs = { 'a' };
        cs[0]++;
        cs[0] ^= 32;
        System.out.println(cs[0]);
        boolean[] bs = new boolean[1];
        bs[0] |= true;
        bs[0] ^= bs[0];
        System.out.println(bs[0]);
        Long bl = 1L;
        bl += 1;
        bl *= 'a';
        System.out.println(bl--);
        Double bd = 1.0;
        bd++;
        System.out.println(bd);
        a: try {
            break a;
        } finally {
            System.out.println("f");
        }
        b: {
            c: for (;;) break b;
        }
        d: ;
        int k = 0;
        k += k++ + ++k;
        System.out.println(k);
        System.out.println(-(-k) + -(-(-k)) + +k + ~~k);
        System.out.println(k-- - -k);
        System.out.println(k++ + ++k);
        System.out.println(!(k > 1) == !true);
        double dd = 1;
        dd /= 0;
        System.out.println((int) dd + " " + (long) -dd + ((char) dd % 256));
        System.out.println(((k & 1) == 0) ^ (k > 2));
        System.out.println(k < 1 == k > 2);
        System.out.println((int) +1.5 + (int) -k + k - 1);
        System.out.println((Integer) k + 1);
        System.out.println(010 + 0x10 + 0b10 + 'a');
        System.out.println(((1.0 * 1) / 3) * 3 == 1);
        System.out.println((5 % 2.5) + " " + (-0.0 % 5));
        if (k > 0);
        else;
        for (; k > 0; k--);
        do; while (k++ < 2);
        System.out.println(k);
    }
}

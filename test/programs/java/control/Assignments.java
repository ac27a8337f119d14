package control;

import java.util.Arrays;
import java.util.Iterator;

/** Assignment as an expression, and reassigned parameters. */
public class Assignments {

    static long wide;
    static String name;

    static int gcd(int a, int b) {
        while (b != 0) b = a % (a = b);
        return a;
    }

    static String clean(String s, int[] box) {
        if (s == null) s = "none";
        box[0]++;
        box = new int[] { 50 };
        return (s += box[0]);
    }

    public static void main(String[] args) throws Exception {
        int a, b;
        long c;
        double d;
        d = c = a = b = 'a';
        System.out.println(a + " " + b + " " + c + " " + d);
        System.out.println((wide = Integer.MAX_VALUE) + 1);
        System.out.println((name = "abc").length());
        byte small;
        System.out.println((small = (byte) 200) + 1);
        System.out.println((small += 100));
        Object o;
        System.out.println((o = a = 3));
        boolean flag;
        if ((flag = a > 2)) System.out.println(flag);
        Iterator<String> words = Arrays.asList("x", "y", null).iterator();
        String word;
        while ((word = words.next()) != null) System.out.println(word);
        a = 1;
        b = 2;
        a ^= b ^= a ^= b;
        System.out.println(a + " " + b);
        int[] box = { 0 };
        System.out.println(gcd(84, 36) + clean(null, box) + box[0]);
        System.out.println((box[0] = box[0] = 4));
        final int late;
        if (flag) late = 1;
        else late = 2;
        System.out.println(late);
        Object text = "o";
        text += "k";
        System.out.println(text);
        String none = null;
        none += null;
        none += (String) null;
        System.out.println(none);
    }
}

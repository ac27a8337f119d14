package numbers;

/** A compound assignment computes in the promoted type and casts back. */
public class CompoundAssignment {

    static long total;
    byte field = 127;

    public static void main(String[] args) throws Exception {
        byte b = 120;
        b += 10;
        System.out.println(b);
        b *= 3;
        System.out.println(b);
        b = -128;
        b--;
        System.out.println(b);
        b /= 0.1;
        System.out.println(b);
        short s = 32767;
        System.out.println(s++);
        System.out.println(s);
        s -= 70000;
        System.out.println(s);
        int i = 10;
        i += 3.7;
        System.out.println(i);
        i *= 0.5;
        System.out.println(i);
        i -= 7.5;
        System.out.println(i);
        i += 5000000000L;
        System.out.println(i);
        i /= 4294967296L;
        System.out.println(i);
        i += 1e20;
        System.out.println(i);
        i %= 10L;
        System.out.println(i);
        long l = 9007199254740993L;
        l += 0.0;
        System.out.println(l);
        l += 0f;
        System.out.println(l);
        l <<= 70;
        System.out.println(l);
        l |= -16;
        System.out.println(l);
        l ^= Long.MIN_VALUE;
        System.out.println(l);
        boolean flag = true;
        flag &= false;
        flag |= true;
        flag ^= true;
        System.out.println(flag);
        System.out.println(flag | !flag);
        System.out.println((flag & true) == false);
        System.out.println("" + (flag ^ true));
        CompoundAssignment object = new CompoundAssignment();
        System.out.println(object.field++);
        System.out.println(++object.field);
        total -= Integer.MIN_VALUE;
        total *= total;
        total++;
        System.out.println(total);
        byte[] bytes = { 127 };
        bytes[0]++;
        System.out.println(bytes[0]);
        long[] longs = { Long.MAX_VALUE };
        System.out.println(longs[0]++);
        System.out.println((longs[0] -= 2));
    }
}

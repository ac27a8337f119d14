package numbers;

/** Boxes keep their class, their identity and their null. */
public class Boxing {

    static String kind(Object o) {
        return o.getClass().getSimpleName() + ":" + o;
    }

    static Integer counter = 0;

    public static void main(String[] args) throws Exception {
        System.out.println(
            kind(1) + kind(1L) + kind('1') + kind(1.0) + kind(1f) + kind((short) 1) + kind((byte) 1) + kind(true)
        );
        Integer a = 127,
            b = 127,
            c = 1000,
            d = 1000;
        System.out.println(
            (a == b) +
                " " +
                (c == d) +
                " " +
                c.equals(d) +
                " " +
                (c == 1000) +
                " " +
                (c <= d) +
                " " +
                (new Integer(1) == new Integer(1))
        );
        Long one = 1L;
        System.out.println(one.equals(1) + " " + one.equals(1L) + " " + (one == 1));
        Integer old = c++;
        System.out.println(old + " " + c + " " + (old == d + 0));
        Character letter = 'a';
        letter++;
        Byte small = 127;
        small++;
        Short mid = 5;
        Double real = 1.5;
        real *= 2;
        one <<= 40;
        Boolean flag = false;
        flag |= true;
        System.out.println("" + letter + small + mid + real + one + flag);
        long widened = a;
        double fromChar = letter;
        System.out.println(widened + " " + fromChar + " " + (long) a + " " + (int) (Object) a + " " + -a + " " + ~mid);
        Integer[] array = { 1, 2 };
        array[0] += array[1]--;
        counter++;
        ++counter;
        System.out.println(array[0] + " " + array[1] + " " + counter);
        int[] slots = new int[counter];
        System.out.println(slots[array[1]]);
        Integer missing = null;
        try {
            int value = missing;
            System.out.println(value);
        } catch (NullPointerException e) {
            System.out.println("unboxed null");
        }
        try {
            System.out.println((long) (Object) a);
        } catch (ClassCastException e) {
            System.out.println("an Integer is no Long");
        }
        Number number = 3.99;
        System.out.println(number.intValue() + " " + missing);
        if (flag) System.out.println(flag.hashCode() + " " + real.hashCode());
    }
}

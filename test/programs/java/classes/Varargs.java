package classes;

import java.util.ArrayList;
import java.util.List;

/** Variable arity. */
public class Varargs {

    static String count(Object... all) {
        return all == null ? "null" : "" + all.length;
    }

    static long sum(long first, long... rest) {
        for (long n : rest) first += n;
        return first;
    }

    static String pick(String s, Object... rest) {
        return "objects";
    }

    static String pick(String s, String... rest) {
        return "strings";
    }

    static String pick(String s, Object one) {
        return "one";
    }

    static String width(int... n) {
        return "int";
    }

    static String width(double... n) {
        return "double";
    }

    @SafeVarargs
    static <T> List<T> listOf(T... items) {
        List<T> list = new ArrayList<>();
        for (T item : items) list.add(item);
        return list;
    }

    static void change(int... values) {
        values[0] = 9;
    }

    static int rows(int[]... rows) {
        return rows.length;
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            count() +
                count(1) +
                count(1, "a") +
                count((Object[]) null) +
                count((Object) null) +
                count((Object[]) new String[3]) +
                count(new int[3]) +
                count(null, null)
        );
        System.out.println(sum(1) + " " + sum(1, 'a', Integer.valueOf(3), 1L << 60));
        System.out.println(pick("") + pick("", "a") + pick("", "a", "b") + pick("", "a", 1));
        System.out.println(width() + width(1, 2) + width(1, 2L));
        System.out.println(listOf(1, 2.0, "x") + " " + listOf() + listOf('a', 'b').get(1));
        int[] own = { 1 };
        change(own);
        System.out.println(own[0] + " " + rows(own) + rows(own, own));
        System.out.println(String.format("%s %d %05d %x %c %b %-4s|", "s", 1L, 42, -1, 'c', true, null));
    }
}

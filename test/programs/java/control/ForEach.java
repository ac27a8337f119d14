package control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;

/** The enhanced for loop. */
public class ForEach {

    static class Countdown implements Iterable<Integer> {

        public Iterator<Integer> iterator() {
            return new Iterator<Integer>() {
                int left = 3;

                public boolean hasNext() {
                    System.out.print("?");
                    return left > 0;
                }

                public Integer next() {
                    return left--;
                }

                public void remove() {
                    throw new UnsupportedOperationException();
                }
            };
        }
    }

    static <T extends Iterable<? extends Number>> double sum(T numbers) {
        double total = 0;
        for (Number n : numbers) total += n.doubleValue();
        return total;
    }

    public static void main(String[] args) throws Exception {
        for (long n : new Countdown()) System.out.print(n);
        System.out.println(sum(new Countdown()));
        int[] array = { 1, 2, 3 };
        for (int n : array) {
            array[2] = 9;
            n *= 2;
            System.out.println(n);
        }
        for (int n : array) {
            array = null;
            System.out.println(n);
        }
        for (double d : new int[] { 1 }) System.out.println(d);
        for (Object o : new char[] { 'c' }) System.out.println(o);
        for (int code : "A".toCharArray()) System.out.println(code);
        for (int n : new Integer[] { 4 }) System.out.println(n + 1);
        for (float f : new long[] { Long.MAX_VALUE }) System.out.println(f);
        for (int[] row : new int[][] { { 1 }, {}, { 2, 3 } }) for (final int n : row) System.out.print(n);
        try {
            for (int n : array) System.out.println(n);
        } catch (NullPointerException e) {
            System.out.println(" null array");
        }
        List<String> list = new ArrayList<>(Arrays.asList("a", "b", "c"));
        try {
            for (String s : list) list.remove(s);
        } catch (ConcurrentModificationException e) {
            System.out.println("modified " + list);
        }
    }
}

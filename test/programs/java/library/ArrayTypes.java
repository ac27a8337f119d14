package library;

import java.util.Arrays;

/** An array knows its element type. */
public class ArrayTypes {

    static String kind(Object o) {
        return o instanceof int[]
            ? "ints"
            : o instanceof char[]
              ? "chars"
              : o instanceof String[]
                ? "strings"
                : o instanceof int[][]
                  ? "grid"
                  : o instanceof Number[]
                    ? "numbers"
                    : o instanceof Object[]
                      ? "objects"
                      : "other";
    }

    enum Side {
        LEFT,
    }

    @SafeVarargs
    static <T> Object gather(T... all) {
        return all;
    }

    public static void main(String[] args) throws Exception {
        int[][] grid = new int[1][1];
        for (Object o : new Object[] {
            new int[0],
            new char[] { 'a' },
            new String[1],
            grid,
            grid[0],
            grid.clone(),
            new Integer[0],
            new double[2],
            "text",
            null,
            "a b".split(" "),
            "ab".toCharArray(),
            Side.values(),
            gather("a"),
            Arrays.asList("a").toArray(new String[0]),
            Arrays.copyOf(new String[0], 1),
        })
            System.out.println(kind(o));
        Object[] covariant = new String[2];
        covariant[0] = "fits";
        covariant[1] = null;
        try {
            covariant[0] = 1;
        } catch (ArrayStoreException e) {
            System.out.println(e);
        }
        try {
            System.out.println((long[]) (Object) grid[0]);
        } catch (ClassCastException e) {
            System.out.println("no longs");
        }
        System.out.println(
            grid.getClass().getName() +
                " " +
                covariant.getClass().getSimpleName() +
                " " +
                (grid[0].getClass() == int[].class) +
                ((String[]) covariant)[0]
        );
    }
}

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
                  : o instanceof Object[]
                    ? "objects"
                    : "other";
    }

    public static void main(String[] args) throws Exception {
        for (Object o : new Object[] {
            new int[0],
            new char[] { 'a' },
            new String[1],
            new int[1][1],
            new Integer[0],
            new double[2],
            "text",
            null,
        })
            System.out.println(kind(o));
        System.out.println(
            Arrays.deepToString(new int[][] { { 1, 2 }, { 3 } }) +
                Arrays.deepToString(new double[1][2]) +
                Arrays.deepToString(new char[][] { { 'a' } }) +
                Arrays.deepToString(new String[][] { { "s", null } })
        );
    }
}

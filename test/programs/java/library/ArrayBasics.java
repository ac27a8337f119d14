package library;

import java.util.Arrays;

/** Creating, copying and comparing arrays. */
public class ArrayBasics {

    static int[][] legacy() {
        return new int[][] { { 1, 2 }, {}, null };
    }

    public static void main(String[] args) throws Exception {
        int[][] grid = new int[2][3];
        grid[0][1] = 5;
        System.out.println(Arrays.toString(grid[0]) + Arrays.toString(grid[1]));
        long[][][] ragged = new long[2][1][];
        System.out.println(ragged[1][0] == null);
        int a[] = { 3, 10, 2 },
            b = 1,
            c[][] = legacy();
        System.out.println(c.length + " " + c[0][b]);
        int[] copy = a.clone();
        Arrays.sort(copy);
        System.out.println(
            Arrays.toString(a) +
                Arrays.toString(copy) +
                a.equals(a.clone()) +
                Arrays.equals(a, a.clone()) +
                Arrays.binarySearch(copy, 4)
        );
        int[][] shallow = grid.clone();
        shallow[0][0] = 7;
        System.out.println(grid[0][0]);
        System.arraycopy(a, 0, a, 1, 2);
        System.out.println(
            Arrays.toString(Arrays.copyOf(a, 5)) + Arrays.toString(Arrays.copyOfRange(a, 1, 3)) + Arrays.hashCode(a)
        );
        double[] reals = { 1, 'a', 2L };
        char[] letters = new char[2];
        Arrays.fill(letters, 'z');
        System.out.println(
            Arrays.toString(reals) + Arrays.toString(letters) + new String(letters) + Arrays.toString(new boolean[1])
        );
        Object[] objects = new String[] { "b", "a" };
        Arrays.sort(objects);
        Object whole = objects;
        System.out.println(((String[]) whole)[0].length() + Arrays.toString(objects));
    }
}

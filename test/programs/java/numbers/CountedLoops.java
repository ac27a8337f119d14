package numbers;

/** Loops whose counters look bounded and are not. */
public class CountedLoops {

    static int[] data = { 1, 2, 3, 4 };

    static void shrink() {
        data = new int[] { 9 };
    }

    public static void main(String[] args) throws Exception {
        int steps = 0;
        for (int i = Integer.MAX_VALUE - 2; i <= Integer.MAX_VALUE; i++) {
            System.out.println(i);
            if (++steps == 5) break;
        }
        for (int i = 2147483640; i < Integer.MAX_VALUE; i += 5) {
            System.out.println(i + " " + (i + 5));
            if (i < 0) break;
        }
        for (int i = Integer.MIN_VALUE + 1; i < 0; i--) System.out.println(i - 1);
        for (int i = 1; i > 0; i *= 1000) System.out.println(i);
        for (byte i = 125; i > 0; i++) System.out.println(i);
        for (long i = 9007199254740990L; i < 9007199254740994L; i++) System.out.println(i + 1);
        for (long i = Long.MAX_VALUE - 1; i > 0; i++) System.out.println(i);
        for (int i = 0; i < 3; i++) {
            i += Integer.MAX_VALUE - 1;
            System.out.println(i + 2);
        }
        int[] array = { 1, 2, 3 };
        try {
            for (int i = 0; i <= array.length; i++) System.out.println(array[i]);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            for (int i = 0; i < array.length; i++) {
                i++;
                System.out.println(array[i]);
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            for (int i = -1; i < array.length; i++) System.out.println(array[i]);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            for (int i = 0; i < array.length; i++) {
                array = new int[0];
                System.out.println(array[i]);
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            for (int i = 0; i < data.length; i++) {
                if (i == 1) shrink();
                System.out.println(data[i]);
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
    }
}

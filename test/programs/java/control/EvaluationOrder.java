package control;

import java.util.Arrays;

/** Operands are evaluated once, from left to right. */
public class EvaluationOrder {

    static int field;
    static int[] shared = { 0, 0 };
    int value;
    String text = "t";

    static <T> T log(String label, T value) {
        System.out.print(label);
        return value;
    }

    static int bump() {
        field += 10;
        return 1;
    }

    static void three(int a, int b, int c) {
        System.out.println(a + " " + b + " " + c);
    }

    static int swapArray() {
        shared = new int[] { 7, 7 };
        return 1;
    }

    public static void main(String[] args) throws Exception {
        int i = 0;
        three(i++, i++, ++i);
        i = i++ + i++;
        System.out.println(i);
        i += i += 2;
        System.out.println(i);
        i = i++;
        System.out.println(i);
        System.out.println(i + (i = 1) * i);
        field = 1;
        field += bump();
        System.out.println(field);
        System.out.println(field + bump() + field);
        int[] a = { 0, 1, 2, 3 };
        i = 0;
        a[i++] = i++;
        a[i] = i = 0;
        a[i++] += a[i++] + 10;
        System.out.println(Arrays.toString(a) + i);
        log("a", a)[log("i", 1)] += log("v", 5);
        log("a", a)[log("i", 1)]++;
        System.out.println(a[1]);
        EvaluationOrder first = new EvaluationOrder(),
            second = new EvaluationOrder(),
            current = first;
        log("o", first).value += log("v", 2);
        log("o", first).text += log("s", 1);
        current.value += (current = second).value + 5;
        System.out.println(first.value + " " + second.value + first.text);
        int[] before = shared;
        shared[0] += swapArray();
        System.out.println(before[0] + " " + shared[0]);
        int[] b = { 9, 8 };
        System.out.println(a[(a = b)[0] - 6]);
        System.out.println((log("1", false) && log("2", true)) || log("3", true) | log("4", false));
        try {
            a[log("i", 5)] = log("v", 1);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(" store");
        }
        try {
            a[log("i", 5)] += log("v", 1);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(" compound");
        }
        System.out.println(new int[log("x", 1)][log("y", 2)].length);
        System.out.println(log("s", first).field);
        StringBuilder builder = new StringBuilder("a");
        System.out.println(builder.toString() + builder.append("b").length());
    }
}

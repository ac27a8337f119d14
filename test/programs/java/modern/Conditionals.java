package modern;

import java.util.*;
import java.util.function.*;

/** Each conditional is returned as an Object, stands alone, and chooses an overload where javac lets it. */
public class Conditionals {
    static boolean yes = true, no = false;
    static Integer none = null;
    static List<Integer> list = Arrays.asList(7);

    static <T> T same(T value) {
        return value;
    }

    static <T extends Integer> T bounded(T value) {
        return value;
    }

    static String which(double value) {
        return "double " + value;
    }

    static String which(Object value) {
        return "Object " + value;
    }

    @SafeVarargs
    static void show(Supplier<Object>... uses) {
        for (Supplier<Object> use : uses) {
            try {
                System.out.print(use.get() + "; ");
            } catch (NullPointerException e) {
                System.out.print("throws; ");
            }
        }
        System.out.println();
    }

    public static void main(String[] args) {
        Object picked = yes ? same(1) : same(2.0);
        Integer kept = yes ? same(none) : 0;
        long widened = yes ? same(1) : same(2L);
        System.out.println(picked + " " + kept + " " + widened + " " + same(yes ? same(1) : 2.0));
        show(() -> yes ? 1 : 0, () -> "" + (yes ? 1 : 0), () -> which(yes ? 1 : 0));
        show(() -> yes ? 1 : 2.0, () -> "" + (yes ? 1 : 2.0), () -> which(yes ? 1 : 2.0));
        show(() -> yes ? 1 : same(2.0), () -> "" + (yes ? 1 : same(2.0)));
        show(() -> yes ? 1 : (no ? 2.0 : null), () -> "" + (yes ? 1 : (no ? 2.0 : null)), () -> which(yes ? 1 : (no ? 2.0 : null)));
        show(() -> yes ? 2.0 : 0, () -> "" + (yes ? 2.0 : 0), () -> which(yes ? 2.0 : 0));
        show(() -> yes ? 2.0 : 2.0, () -> "" + (yes ? 2.0 : 2.0), () -> which(yes ? 2.0 : 2.0));
        show(() -> yes ? 2.0 : same(2.0), () -> "" + (yes ? 2.0 : same(2.0)));
        show(() -> yes ? 2.0 : (no ? 2.0 : null), () -> "" + (yes ? 2.0 : (no ? 2.0 : null)), () -> which(yes ? 2.0 : (no ? 2.0 : null)));
        show(() -> yes ? 'a' : 0, () -> "" + (yes ? 'a' : 0), () -> which(yes ? 'a' : 0));
        show(() -> yes ? 'a' : 2.0, () -> "" + (yes ? 'a' : 2.0), () -> which(yes ? 'a' : 2.0));
        show(() -> yes ? 'a' : same(2.0), () -> "" + (yes ? 'a' : same(2.0)));
        show(() -> yes ? 'a' : (no ? 2.0 : null), () -> "" + (yes ? 'a' : (no ? 2.0 : null)), () -> which(yes ? 'a' : (no ? 2.0 : null)));
        show(() -> yes ? none : 0, () -> "" + (yes ? none : 0), () -> which(yes ? none : 0));
        show(() -> yes ? none : 2.0, () -> "" + (yes ? none : 2.0), () -> which(yes ? none : 2.0));
        show(() -> yes ? none : same(2.0), () -> "" + (yes ? none : same(2.0)), () -> which(yes ? none : same(2.0)));
        show(() -> yes ? none : (no ? 2.0 : null), () -> "" + (yes ? none : (no ? 2.0 : null)), () -> which(yes ? none : (no ? 2.0 : null)));
        show(() -> yes ? null : 0, () -> "" + (yes ? null : 0), () -> which(yes ? null : 0));
        show(() -> yes ? null : 2.0, () -> "" + (yes ? null : 2.0), () -> which(yes ? null : 2.0));
        show(() -> yes ? null : same(2.0), () -> "" + (yes ? null : same(2.0)), () -> which(yes ? null : same(2.0)));
        show(() -> yes ? null : (no ? 2.0 : null), () -> "" + (yes ? null : (no ? 2.0 : null)), () -> which(yes ? null : (no ? 2.0 : null)));
        show(() -> yes ? same(1) : 0, () -> "" + (yes ? same(1) : 0));
        show(() -> yes ? same(1) : 2.0, () -> "" + (yes ? same(1) : 2.0));
        show(() -> yes ? same(1) : same(2.0), () -> "" + (yes ? same(1) : same(2.0)), () -> which(yes ? same(1) : same(2.0)));
        show(() -> yes ? same(1) : (no ? 2.0 : null), () -> "" + (yes ? same(1) : (no ? 2.0 : null)), () -> which(yes ? same(1) : (no ? 2.0 : null)));
        show(() -> yes ? same(none) : 0, () -> "" + (yes ? same(none) : 0));
        show(() -> yes ? same(none) : 2.0, () -> "" + (yes ? same(none) : 2.0));
        show(() -> yes ? same(none) : same(2.0), () -> "" + (yes ? same(none) : same(2.0)), () -> which(yes ? same(none) : same(2.0)));
        show(() -> yes ? same(none) : (no ? 2.0 : null), () -> "" + (yes ? same(none) : (no ? 2.0 : null)), () -> which(yes ? same(none) : (no ? 2.0 : null)));
        show(() -> yes ? same(2L) : 0, () -> "" + (yes ? same(2L) : 0));
        show(() -> yes ? same(2L) : 2.0, () -> "" + (yes ? same(2L) : 2.0));
        show(() -> yes ? same(2L) : same(2.0), () -> "" + (yes ? same(2L) : same(2.0)), () -> which(yes ? same(2L) : same(2.0)));
        show(() -> yes ? same(2L) : (no ? 2.0 : null), () -> "" + (yes ? same(2L) : (no ? 2.0 : null)), () -> which(yes ? same(2L) : (no ? 2.0 : null)));
        show(() -> yes ? list.get(0) : 0, () -> "" + (yes ? list.get(0) : 0), () -> which(yes ? list.get(0) : 0));
        show(() -> yes ? list.get(0) : 2.0, () -> "" + (yes ? list.get(0) : 2.0), () -> which(yes ? list.get(0) : 2.0));
        show(() -> yes ? list.get(0) : same(2.0), () -> "" + (yes ? list.get(0) : same(2.0)), () -> which(yes ? list.get(0) : same(2.0)));
        show(() -> yes ? list.get(0) : (no ? 2.0 : null), () -> "" + (yes ? list.get(0) : (no ? 2.0 : null)), () -> which(yes ? list.get(0) : (no ? 2.0 : null)));
        show(() -> yes ? bounded(3) : 0, () -> "" + (yes ? bounded(3) : 0));
        show(() -> yes ? bounded(3) : 2.0, () -> "" + (yes ? bounded(3) : 2.0));
        show(() -> yes ? bounded(3) : same(2.0), () -> "" + (yes ? bounded(3) : same(2.0)), () -> which(yes ? bounded(3) : same(2.0)));
        show(() -> yes ? bounded(3) : (no ? 2.0 : null), () -> "" + (yes ? bounded(3) : (no ? 2.0 : null)), () -> which(yes ? bounded(3) : (no ? 2.0 : null)));
        show(() -> yes ? "s" : 0, () -> "" + (yes ? "s" : 0), () -> which(yes ? "s" : 0));
        show(() -> yes ? "s" : 2.0, () -> "" + (yes ? "s" : 2.0), () -> which(yes ? "s" : 2.0));
        show(() -> yes ? "s" : same(2.0), () -> "" + (yes ? "s" : same(2.0)), () -> which(yes ? "s" : same(2.0)));
        show(() -> yes ? "s" : (no ? 2.0 : null), () -> "" + (yes ? "s" : (no ? 2.0 : null)), () -> which(yes ? "s" : (no ? 2.0 : null)));
        show(() -> yes ? (no ? 2 : null) : 0, () -> "" + (yes ? (no ? 2 : null) : 0), () -> which(yes ? (no ? 2 : null) : 0));
        show(() -> yes ? (no ? 2 : null) : 2.0, () -> "" + (yes ? (no ? 2 : null) : 2.0), () -> which(yes ? (no ? 2 : null) : 2.0));
        show(() -> yes ? (no ? 2 : null) : same(2.0), () -> "" + (yes ? (no ? 2 : null) : same(2.0)), () -> which(yes ? (no ? 2 : null) : same(2.0)));
        show(() -> yes ? (no ? 2 : null) : (no ? 2.0 : null), () -> "" + (yes ? (no ? 2 : null) : (no ? 2.0 : null)), () -> which(yes ? (no ? 2 : null) : (no ? 2.0 : null)));
        show(() -> yes ? (yes ? none : same(2.5)) : 0, () -> "" + (yes ? (yes ? none : same(2.5)) : 0));
        show(() -> yes ? (yes ? none : same(2.5)) : 2.0, () -> "" + (yes ? (yes ? none : same(2.5)) : 2.0));
        show(() -> yes ? (yes ? none : same(2.5)) : same(2.0), () -> "" + (yes ? (yes ? none : same(2.5)) : same(2.0)), () -> which(yes ? (yes ? none : same(2.5)) : same(2.0)));
        show(() -> yes ? (yes ? none : same(2.5)) : (no ? 2.0 : null), () -> "" + (yes ? (yes ? none : same(2.5)) : (no ? 2.0 : null)), () -> which(yes ? (yes ? none : same(2.5)) : (no ? 2.0 : null)));
        show(() -> yes ? (yes ? null : 2.5) : 0, () -> "" + (yes ? (yes ? null : 2.5) : 0), () -> which(yes ? (yes ? null : 2.5) : 0));
        show(() -> yes ? (yes ? null : 2.5) : 2.0, () -> "" + (yes ? (yes ? null : 2.5) : 2.0), () -> which(yes ? (yes ? null : 2.5) : 2.0));
        show(() -> yes ? (yes ? null : 2.5) : same(2.0), () -> "" + (yes ? (yes ? null : 2.5) : same(2.0)), () -> which(yes ? (yes ? null : 2.5) : same(2.0)));
        show(() -> yes ? (yes ? null : 2.5) : (no ? 2.0 : null), () -> "" + (yes ? (yes ? null : 2.5) : (no ? 2.0 : null)), () -> which(yes ? (yes ? null : 2.5) : (no ? 2.0 : null)));
    }
}

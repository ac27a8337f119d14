package exceptions;

/** The JVM's own faults can be caught. */
public class Faults {

    int field;
    Faults next;
    static int depth;

    interface Action {
        void run();
    }

    static void attempt(String label, Action action) {
        try {
            action.run();
            System.out.println(label + ": fine");
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(label + ": " + e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + e);
        }
    }

    static void recurse() {
        depth++;
        recurse();
    }

    static int deep(int n) {
        return n == 0 ? 0 : 1 + deep(n - 1);
    }

    private int constant() {
        return 1;
    }

    public static void main(String[] args) throws Exception {
        Faults none = null;
        String noText = null;
        int[] noArray = null;
        Object noObject = null;
        Boolean noFlag = null;
        int[] two = new int[2];
        Object text = "text";
        attempt("read", () -> System.out.println(none.field));
        attempt("write", () -> none.field = 1);
        attempt("private", () -> none.constant());
        attempt("unused", () -> {
            int unused = new Faults().next.field;
        });
        attempt("length", () -> noText.length());
        attempt("equals", () -> noText.equals("x"));
        attempt("toString", () -> noObject.toString());
        attempt("hashCode", () -> noObject.hashCode());
        attempt("getClass", () -> noObject.getClass());
        attempt("concat", () -> "a".concat(noText));
        attempt("compareTo", () -> "a".compareTo(noText));
        attempt("array", () -> System.out.println(noArray.length));
        attempt("element", () -> noArray[0]++);
        attempt("clone", () -> noArray.clone());
        attempt("condition", () -> {
            if (noFlag) System.out.println("yes");
        });
        attempt("lock", () -> {
            synchronized (noObject) {
                System.out.println("locked");
            }
        });
        attempt("static", () -> System.out.println(none.depth));
        attempt("high", () -> System.out.println(two[2]));
        attempt("low", () -> two[-1] = 0);
        attempt("size", () -> System.out.println(new int[two.length - 3].length));
        attempt("charAt", () -> "abc".charAt(3));
        attempt("substring", () -> "abc".substring(2, 1));
        attempt("cast", () -> System.out.println((Integer) text));
        attempt("interface", () -> System.out.println((Runnable) text));
        attempt("to array", () -> System.out.println((int[]) text));
        attempt("null cast", () -> System.out.println((Faults) noObject));
        attempt("parse", () -> Integer.parseInt("2147483648"));
        try {
            recurse();
        } catch (StackOverflowError e) {
            System.out.println("overflow " + (depth > 1000));
        }
        System.out.println(deep(5000));
    }
}

package exceptions;

import java.io.IOException;

/** A catch takes only its types, in order. */
public class Catching {

    interface Coded {
        int code();
    }

    static class First extends Exception implements Coded {

        public int code() {
            return 1;
        }
    }

    static class Second extends Exception implements Coded {

        public int code() {
            return 2;
        }
    }

    static void raise(int n) throws Exception {
        switch (n) {
            case 0:
                throw new NumberFormatException("nf");
            case 1:
                throw new IllegalStateException("is");
            case 2:
                throw new IOException("io");
            case 3:
                throw new AssertionError("ae");
            case 4:
                throw new UnsupportedOperationException();
            case 5:
                throw null;
        }
    }

    static void either(boolean first) throws First, Second {
        if (first) throw new First();
        throw new Second();
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 7; i++) {
            try {
                try {
                    raise(i);
                    System.out.println("none");
                } catch (IllegalArgumentException | IOException e) {
                    System.out.println("multi " + e.getMessage());
                } catch (IllegalStateException e) {
                    e = new IllegalStateException("replaced", e);
                    throw e;
                } catch (NullPointerException e) {
                    System.out.println("null thrown");
                }
            } catch (Exception e) {
                System.out.println("exception " + e + " / " + e.getCause());
            } catch (Throwable e) {
                System.out.println("throwable " + e);
            }
        }
        for (boolean first : new boolean[] { true, false }) {
            try {
                either(first);
            } catch (First | Second e) {
                System.out.println(e.code() + " " + e.getMessage() + " " + e);
            }
        }
        RuntimeException original = new RuntimeException();
        try {
            try {
                throw original;
            } catch (final Exception e) {
                throw e;
            }
        } catch (RuntimeException e) {
            System.out.println(e == original);
        }
    }
}

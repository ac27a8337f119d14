package statics;

/** A class whose initialiser throws stays unusable. */
public class FailedInitialisation {

    static int zero;

    static class Broken {

        static int value = 1 / zero;

        static void touch() {}
    }

    static class Heir extends Broken {}

    static class Fatal {

        static {
            if (zero == 0) throw new AssertionError("fatal");
        }
    }

    public static void main(String[] args) throws Exception {
        try {
            System.out.println(Broken.value);
        } catch (ExceptionInInitializerError e) {
            System.out.println(e + " " + e.getCause());
        }
        try {
            Broken.touch();
        } catch (NoClassDefFoundError e) {
            System.out.println(e.getMessage());
        }
        try {
            new Heir();
        } catch (NoClassDefFoundError e) {
            System.out.println("heir");
        }
        try {
            new Fatal();
        } catch (Error e) {
            System.out.println(e);
        }
    }
}

package exceptions;

/** Exceptions keep all their constructors, fields and overrides. */
public class CustomExceptions {

    static class Failure extends RuntimeException {

        private static final long serialVersionUID = 1L;
        final int code;
        String name = "own name";
        String stack = "own stack";
        String message = "own message";
        public Object cause = "own cause";

        Failure() {
            code = 0;
        }

        Failure(int code) {
            this("code " + code, code);
        }

        Failure(String message, int code) {
            super(message);
            this.code = code;
        }

        Failure(Throwable cause) {
            super(cause);
            code = -1;
        }

        Failure(String message, Throwable cause) {
            super(message, cause);
            code = -2;
        }
    }

    static class Prefixed extends Failure {

        Prefixed(long value) {
            super(describe(value), 7);
        }

        private static String describe(long value) {
            return "value " + value;
        }

        @Override
        public String getMessage() {
            return "prefix: " + super.getMessage();
        }

        public String name() {
            return "method";
        }
    }

    static class Quiet extends Exception {

        Quiet() {
            super("quiet", null, false, false);
        }

        @Override
        public String toString() {
            return "shh";
        }
    }

    public static void main(String[] args) throws Exception {
        Throwable root = new ArithmeticException("root");
        for (Failure f : new Failure[] {
            new Failure(),
            new Failure(3),
            new Failure(root),
            new Failure("both", root),
            new Prefixed(5),
        })
            System.out.println(f + " | " + f.getLocalizedMessage() + " | " + f.getCause() + " | " + f.code);
        Prefixed p = new Prefixed(1);
        System.out.println(p.name + p.stack + p.message + p.cause + p.name());
        System.out.println(p.initCause(root).getCause() == root);
        try {
            p.initCause(root);
        } catch (IllegalStateException e) {
            System.out.println("cause is set");
        }
        System.out.println(new RuntimeException(new Quiet()).getMessage());
        System.out.println(new RuntimeException((String) null).getMessage());
        System.out.println(new Exception("") + "|");
        System.out.println(new Exception("anonymous") {});
        System.out.println(new AssertionError(42).getMessage());
    }
}

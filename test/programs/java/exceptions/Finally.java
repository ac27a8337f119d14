package exceptions;

/** finally with return, break, continue and throw. */
public class Finally {

    static int overrides() {
        try {
            return 1;
        } finally {
            return 2;
        }
    }

    static int keeps() {
        int n = 1;
        try {
            return n;
        } finally {
            n = 5;
        }
    }

    static int swallows() {
        try {
            throw new IllegalStateException();
        } finally {
            return 3;
        }
    }

    static int breaks() {
        while (true) {
            try {
                return 1;
            } finally {
                break;
            }
        }
        return 4;
    }

    static String nested() {
        StringBuilder log = new StringBuilder();
        try {
            try {
                throw new Error("a");
            } catch (Error e) {
                log.append("c");
                throw new RuntimeException("b");
            } finally {
                log.append("f");
            }
        } catch (RuntimeException e) {
            return log.append(e.getMessage()).toString();
        } finally {
            System.out.println(log.append("!"));
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(overrides() + " " + keeps() + " " + swallows() + " " + breaks());
        System.out.println(nested());
        outer: for (int i = 0; i < 3; i++) {
            try {
                try {
                    if (i == 0) continue;
                    if (i == 1) throw new RuntimeException();
                    break outer;
                } finally {
                    System.out.println("inner " + i);
                    if (i == 1) continue outer;
                }
            } finally {
                System.out.println("outer " + i);
            }
        }
        try {
            try {
                throw new IllegalStateException("lost");
            } finally {
                throw new IllegalArgumentException("wins");
            }
        } catch (RuntimeException e) {
            System.out.println(e + " " + e.getCause());
        }
    }
}

package classes;

import java.util.function.Supplier;

/** An interface's private method is neither inherited nor overridden. */
public class PrivateInterfaceMethods {

    interface Rule {
        int weight();

        private int base() {
            return weight() + twice(1);
        }

        private int base(int extra) {
            return extra == 0 ? this.base() : 1 + base(extra - 1);
        }

        private static int twice(int value) {
            return value * 2;
        }

        private <T> T pick(T value) {
            return new Supplier<T>() {
                public T get() {
                    return base() > 0 ? value : null;
                }
            }.get();
        }

        default String total() {
            Supplier<Integer> reference = this::base;
            Supplier<Integer> lambda = () -> base(2);
            return reference.get() + " " + lambda.get() + " " + pick("picked").length();
        }

        static int baseOf(Rule other) {
            return other.base(log());
        }
    }

    interface Other extends Rule {
        private int base() {
            return -1;
        }

        default int own() {
            return base();
        }
    }

    static class Namesake implements Other {
        private int base = 50;

        public int weight() {
            return 10;
        }

        int base() {
            return base;
        }
    }

    static int log() {
        System.out.println("argument");
        return 0;
    }

    public static void main(String[] args) {
        Namesake namesake = new Namesake();
        System.out.println(namesake.total() + " " + namesake.own() + " " + namesake.base());
        Rule lambda = () -> 3;
        System.out.println(lambda.total() + " " + lambda.base() + " " + Rule.baseOf(namesake));
        try {
            Rule.baseOf(null);
        } catch (NullPointerException e) {
            System.out.println("null receiver");
        }
    }
}

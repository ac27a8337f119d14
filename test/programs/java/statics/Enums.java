package statics;

import java.util.function.IntSupplier;

/** Enums, holders and interfaces among static initialisers. */
public class Enums {

    static int log(String text) {
        System.out.println(text);
        return 1;
    }

    enum Planet {
        EARTH(log("earth")),
        MARS(EARTH.weight + 1);

        static int count = log("statics");
        static final int CONSTANT = 5;
        final int weight;

        {
            log("instance block");
        }

        Planet(int weight) {
            this.weight = weight + CONSTANT;
        }
    }

    static class Lazy {

        private Lazy() {
            log("built");
        }

        private static class Holder {

            static final Lazy INSTANCE = new Lazy();
        }

        static Lazy get() {
            log("get");
            return Holder.INSTANCE;
        }
    }

    static class Outer {

        static int value = log("Outer");

        private static int secret() {
            return value;
        }

        static class Nested {

            static int read() {
                return secret();
            }
        }

        interface Face {}
    }

    static class Table {

        static final int[] DATA = { 1, 2 };
        static final int SIZE = DATA.length;
        static int counter = 5;

        static {
            counter *= 2;
            DATA[0] = counter;
        }
    }

    static class Heir extends Table {

        static {
            counter++;
        }
    }

    static class Step {

        static int n = log("Step");
    }

    static class Parent {

        static {
            log("Parent");
        }

        Parent() {
            log("Parent()");
        }
    }

    static class Child extends Parent {

        static {
            log("Child");
        }
    }

    interface Source {
        int VALUE = log("Source");

        static int get() {
            return 2;
        }
    }

    static class Referenced {

        static {
            log("Referenced");
        }

        static int get() {
            return 3;
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Planet.CONSTANT);
        System.out.println(Planet.valueOf("MARS").weight);
        log("before");
        System.out.println(Lazy.get() == Lazy.get());
        System.out.println(Outer.Nested.read());
        System.out.println(Heir.DATA[0] + " " + Heir.counter);
        new Heir();
        System.out.println(Table.counter);
        Step.n += log("operand");
        System.out.println(Step.n++);
        new Child() {
            {
                log("anonymous");
            }
        };
        System.out.println(Source.get());
        IntSupplier lazy = Referenced::get;
        log("referred");
        System.out.println(lazy.getAsInt());
    }
}

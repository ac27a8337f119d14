package classes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Local classes capture variables, also for one another. */
public class LocalClasses {

    int field = 100;

    List<Object> make(final int base) {
        final String label = "L" + base;
        class Counter {

            int value = base;

            Counter() {
                this(1);
            }

            Counter(int extra) {
                value += extra;
            }

            Counter next() {
                return new Counter(value);
            }

            @Override
            public String toString() {
                return label + ":" + (value + field);
            }
        }
        final long more = base * 2L;
        class Louder extends Counter {

            Louder() {
                super((int) more);
            }

            @Override
            public String toString() {
                return super.toString() + "!" + more;
            }

            class Part {

                @Override
                public String toString() {
                    return label + more + value;
                }
            }
        }
        class Factory {

            Object create() {
                return new Louder().new Part();
            }
        }
        Supplier<Counter> supplier = Counter::new;
        return Arrays.asList(
            new Counter().next(),
            new Louder(),
            new Factory().create(),
            supplier.get(),
            new Counter(5) {}
        );
    }

    static Object first() {
        class Same {}
        return new Same();
    }

    static Object second() {
        class Same {}
        return new Same();
    }

    public static void main(String[] args) throws Exception {
        System.out.println(new LocalClasses().make(1));
        System.out.println(new LocalClasses().make(20));
        System.out.println(
            first().getClass().getName() +
                " " +
                second().getClass().getName() +
                " " +
                second().getClass().getSimpleName() +
                " " +
                (first().getClass() == first().getClass())
        );
        final int limit = args.length + 3;
        class Recursive {

            int depth(int limit) {
                return limit == 0 ? outer() : 1 + new Recursive().depth(limit - 1);
            }

            int outer() {
                return limit * 10;
            }
        }
        System.out.println(new Recursive().depth(2));
    }
}

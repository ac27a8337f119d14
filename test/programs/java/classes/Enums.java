package classes;

import java.util.HashMap;
import java.util.Map;

/** Enums with state, bodies and switches. */
public class Enums {

    interface Symbolic {
        String symbol();
    }

    enum Operation implements Symbolic {
        PLUS("+") {
            @Override
            int apply(int a, int b) {
                return a + b;
            }
        },
        TIMES("*") {
            private int calls;

            @Override
            int apply(int a, int b) {
                return a * b + calls++;
            }

            @Override
            public String toString() {
                return "times/" + super.toString();
            }
        };

        private static final Map<String, Operation> BY_SYMBOL = new HashMap<>();

        static {
            for (Operation o : values()) BY_SYMBOL.put(o.symbol, o);
        }

        private final String symbol;

        Operation(String symbol) {
            this.symbol = symbol;
            System.out.println("made " + name() + ordinal());
        }

        abstract int apply(int a, int b);

        public String symbol() {
            return symbol;
        }
    }

    enum Size {
        SMALL,
        MEDIUM(5),
        LARGE(1, 2, 3),
        name,
        length;

        final int weight;

        Size() {
            this(-1);
        }

        Size(int... parts) {
            weight = parts.length * parts[0];
        }

        Size next() {
            return values()[(ordinal() + 1) % values().length];
        }

        boolean isBig() {
            switch (this) {
                case LARGE:
                    return true;
                default:
                    return false;
            }
        }
    }

    enum Empty {}

    static <E extends Enum<E>> String describe(E e) {
        return e.name() + e.ordinal() + e.getDeclaringClass().getSimpleName();
    }

    public static void main(String[] args) throws Exception {
        System.out.println("start");
        for (Operation o : Operation.values())
            System.out.println(
                o +
                    " " +
                    o.symbol() +
                    " " +
                    o.apply(3, 4) +
                    " " +
                    o.apply(3, 4) +
                    " " +
                    describe(o) +
                    " " +
                    o.getClass().getName()
            );
        System.out.println(Operation.BY_SYMBOL.get("*") == Operation.valueOf("TIMES"));
        Size.values()[0] = null;
        for (Size s : Size.values()) {
            switch (s) {
                case SMALL:
                    System.out.print("s");
                case name:
                    System.out.print("n");
                    break;
                default:
                    System.out.print("d");
            }
            System.out.println(" " + s.weight + s.next() + s.isBig() + s.compareTo(Size.MEDIUM));
        }
        try {
            Size.valueOf("HUGE");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
        Size none = null;
        try {
            switch (none) {
                default:
                    System.out.println("default");
            }
        } catch (NullPointerException e) {
            System.out.println("null selector");
        }
        System.out.println(
            Empty.values().length + " " + Enum.valueOf(Size.class, "LARGE") + Size.class.getEnumConstants().length
        );
    }
}

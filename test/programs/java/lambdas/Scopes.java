package lambdas;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Lambdas among constructors, initialisers, local classes and one another. */
public class Scopes {

    interface Action {
        void run();
    }

    enum Op {
        ADD((a, b) -> a + b),
        MAX(Math::max);

        final IntBinaryOperator f;

        Op(IntBinaryOperator f) {
            this.f = f;
        }
    }

    static class Base {

        Base(Supplier<String> s) {
            System.out.println(s.get());
        }

        String name() {
            return "base";
        }
    }

    static final Map<String, Action> ACTIONS = new TreeMap<>();

    static {
        String prefix = "static ";
        ACTIONS.put("a", () -> System.out.println(prefix + ACTIONS.size()));
    }

    int field = 1;

    {
        int local = 5;
        ACTIONS.put("b", () -> System.out.println((field += local)));
    }

    class Inner extends Base {

        Inner(int n) {
            super(() -> "outer field " + field + n);
        }

        Inner(String s) {
            super(
                new Supplier<String>() {
                    public String get() {
                        return s + field;
                    }
                }
            );
        }

        Supplier<Supplier<String>> nested() {
            return () -> () -> name() + field + this.getClass().getSimpleName();
        }
    }

    interface Defaults {
        Supplier<String> CONSTANT = () -> "constant";

        default Supplier<Defaults> self() {
            return () ->
                new Defaults() {
                    @Override
                    public String toString() {
                        return "anonymous in " + Defaults.this.tag();
                    }
                };
        }

        default String tag() {
            return "default";
        }
    }

    public static void main(String[] args) throws Exception {
        Scopes scopes = new Scopes();
        ACTIONS.values().forEach(Action::run);
        System.out.println(scopes.new Inner(2).nested().get().get());
        scopes.new Inner("anonymous ");
        System.out.println(Op.ADD.f.applyAsInt(1, 2) + Op.MAX.f.applyAsInt(3, 4));
        System.out.println(new Defaults() {}.self().get() + Defaults.CONSTANT.get());
        int seed = args.length + 3;
        Function<Integer, Object> maker = n -> {
            class Local {

                int sum() {
                    return n + seed;
                }

                @Override
                public String toString() {
                    IntSupplier s = this::sum;
                    return "local " + s.getAsInt();
                }
            }
            return new Local();
        };
        System.out.println(maker.apply(1) + " " + maker.apply(2));
        IntFunction<String> jumps = n -> {
            search: for (int i = 0; ; i++) {
                switch (i) {
                    case 2:
                        break search;
                    default:
                        try {
                            if (i == n) return "found";
                        } finally {
                            System.out.print(i);
                        }
                }
            }
            return "none";
        };
        System.out.println(jumps.apply(1) + jumps.apply(5));
        Function<Integer, Integer>[] recursive = new Function[1];
        int[] cells = { 0, 0, 0 };
        recursive[0] = n -> n == 0 ? 0 : (cells[n % 3] += recursive[0].apply(n - 1) + n);
        System.out.println(recursive[0].apply(5) + Arrays.toString(cells));
        Consumer<Integer> reassigns = n -> {
            n++;
            System.out.println(n);
        };
        reassigns.accept(1);
    }
}

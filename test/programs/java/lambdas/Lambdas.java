package lambdas;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lambdas capture values and share the enclosing this. */
public class Lambdas {

    interface Op {
        long apply(int a, long b);
    }

    interface Thrower<T> {
        T get() throws Exception;
    }

    int count;
    final Runnable tick = () -> this.count++;
    static Function<Integer, Integer> factorial = n -> n < 2 ? 1 : n * Lambdas.factorial.apply(n - 1);

    Lambdas() {
        this(() -> "from this(...)");
    }

    Lambdas(Supplier<String> s) {
        System.out.println(s.get());
    }

    static Supplier<Integer> counter() {
        int[] state = { 0 };
        return () -> ++state[0];
    }

    public static void main(String[] args) throws Exception {
        Op add = (a, b) -> a + b,
            narrow = (int a, long b) -> a * a,
            block = (a, b) -> {
                for (int i = 0; ; i++) {
                    if (i == a) return 'a';
                }
            };
        System.out.println(add.apply(Integer.MAX_VALUE, 1) + " " + narrow.apply(65536, 0) + " " + block.apply(2, 0));
        Lambdas object = new Lambdas();
        object.tick.run();
        object.tick.run();
        System.out.println(object.count + " " + factorial.apply(10));
        Supplier<Integer> first = counter(),
            second = counter();
        System.out.println("" + first.get() + first.get() + second.get());
        List<Supplier<String>> later = new ArrayList<>();
        for (String s : new String[] { "a", "b" }) {
            for (int i = 0; i < 2; i++) {
                int copy;
                copy = i;
                later.add(() -> s + copy);
            }
        }
        for (Supplier<String> s : later) System.out.print(s.get());
        Function<Integer, Function<Integer, Integer>> curried = a -> b -> a * 10 + b;
        System.out.println(
            curried
                .apply(1)
                .andThen(x -> x + "!")
                .apply(2)
        );
        Supplier<Object> boxed = () -> 1L;
        System.out.println(boxed.get().getClass());
        Runnable chosen = args.length > 0 ? () -> System.out.println("some") : () -> System.out.println("none");
        chosen.run();
        Op[] table = { (a, b) -> a, (a, b) -> b };
        System.out.println(table[1].apply(1, 2));
        Thrower<String> thrower = () -> {
            throw new IOException("checked");
        };
        try {
            thrower.get();
        } catch (IOException e) {
            System.out.println(e);
        }
    }
}

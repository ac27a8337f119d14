package lambdas;

import java.util.*;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Unusual functional interfaces, and the combinators of the usual ones. */
public class FunctionalInterfaces {

    interface F<T> {
        T f(T t);
    }

    interface IF extends F<Integer> {
        Integer f(Integer t);
    }

    interface G {
        <T> T id(T t);
    }

    static <T> T same(T t) {
        return t;
    }

    interface Cmp extends Comparator<String> {}

    interface V {
        void v(int... a);
    }

    interface C {
        Object clone();
    }

    interface W {
        double w(int a);
    }

    static long twice(long x) {
        return 2 * x;
    }

    int inst(int x) {
        return x + 1;
    }

    public static void main(String[] args) throws Exception {
        IF i = t -> t + 1;
        F<Integer> f = i;
        System.out.println(f.f(1) + i.f(2));
        G g = FunctionalInterfaces::same;
        System.out.println(g.id("s").length());
        Cmp c = (a, b) -> a.length() - b.length();
        System.out.println(c.reversed().compare("a", "bb"));
        V v = a -> System.out.println(a.length);
        v.v(1, 2);
        v.v();
        C cl = () -> "cloned";
        System.out.println(cl.clone());
        W w = FunctionalInterfaces::twice;
        System.out.println(w.w(Integer.MAX_VALUE));
        BiFunction<FunctionalInterfaces, Integer, Object> b = FunctionalInterfaces::inst;
        System.out.println(b.apply(new FunctionalInterfaces(), 1));
        Runnable r = FunctionalInterfaces::new;
        r.run();
        Runnable r2 = (Runnable) () -> {};
        System.out.println(r2.equals(r2));
        Function<Integer, Integer> inc = x -> x + 1;
        System.out.println(
            inc
                .compose((Integer x) -> x * 2)
                .andThen(inc)
                .apply(3)
        );
        UnaryOperator<String> u = UnaryOperator.identity();
        System.out.println(u.apply("u"));
        BiFunction<Integer, Integer, Integer> add = Integer::sum;
        System.out.println(add.andThen(String::valueOf).apply(1, 2).length());
        Supplier<int[][]> s = () -> new int[2][];
        System.out.println(s.get().length);
        Predicate<String> e = String::isEmpty;
        System.out.println(
            e
                .or(x -> x.length() > 2)
                .and(Objects::nonNull)
                .test("abc")
        );
        Consumer<String> p = System.out::print;
        p.andThen(p).accept("x");
        Comparator<Map.Entry<String, Integer>> byV = Map.Entry.comparingByValue();
        Comparator<Map.Entry<String, Integer>> byK = Map.Entry.<String, Integer>comparingByKey().reversed();
        List<Map.Entry<String, Integer>> es = new ArrayList<>(
            new TreeMap<>(Collections.singletonMap("b", 1)).entrySet()
        );
        es.add(new AbstractMap.SimpleEntry<>("a", 2));
        es.sort(byV);
        System.out.println(es);
        es.sort(byK.reversed());
        System.out.println(es);
        es.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        System.out.println(es);
        System.out.println(BinaryOperator.<Integer>maxBy(Comparator.naturalOrder()).apply(1, 2));
    }
}

package lambdas;

import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** A lambda's shape and result choose among overloads. */
public class FunctionOverloads {

    interface IntSource {
        int get();
    }

    interface LongSource {
        long get();
    }

    interface TextSource {
        String get();
    }

    interface Unary {
        int apply(int a);
    }

    interface Binary {
        int apply(int a, int b);
    }

    static String run(Runnable r) {
        return "runnable";
    }

    static <T> String run(Callable<T> c) {
        return "callable";
    }

    static String source(IntSource s) {
        return "int";
    }

    static String source(TextSource s) {
        return "text";
    }

    static String boxing(IntSource s) {
        return "primitive";
    }

    static String boxing(Supplier<Integer> s) {
        return "boxed";
    }

    static String width(IntSource s) {
        return "int";
    }

    static String width(LongSource s) {
        return "long";
    }

    static String arity(Unary f) {
        return "unary";
    }

    static String arity(Binary f) {
        return "binary";
    }

    static void nothing() {}

    static String word() {
        return "";
    }

    static int negate(int a) {
        return -a;
    }

    public static void main(String[] args) throws Exception {
        System.out.println(
            run(() -> {}) +
                run(() -> 1) +
                run(() -> word()) +
                run(() -> nothing()) +
                run(FunctionOverloads::nothing) +
                run(FunctionOverloads::word)
        );
        System.out.println(
            source(() -> 1) +
                source(() -> "s") +
                source(FunctionOverloads::word) +
                source(() -> {
                    return null;
                })
        );
        System.out.println(boxing(() -> 1) + boxing(() -> Integer.valueOf(1)) + width(() -> 1) + width(() -> 1L));
        System.out.println(arity(a -> a) + arity((a, b) -> a) + arity(FunctionOverloads::negate) + arity(Math::max));
    }
}

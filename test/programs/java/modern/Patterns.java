package modern;

import java.util.*;
import java.util.function.*;

public class Patterns {
    static String text = "the field";
    static final Object SOME = "some";
    static final int LENGTH = SOME instanceof String s ? s.length() : -1;
    final int size = SOME instanceof CharSequence chars && chars.length() > 1 ? chars.length() : 0;

    Patterns(Object value) {
        this(value instanceof Integer number ? number + 1 : 0);
    }

    Patterns(int number) {
        System.out.println(number + " " + size + " " + LENGTH);
    }

    static String describe(Object value) {
        if (value instanceof Integer number && number > 5) return "big " + number;
        else if (value instanceof Integer number) return "small " + (number - 1);
        if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof final String first) return first;
        if (!(value instanceof String text) || text.isEmpty()) return Patterns.text;
        text += "!";
        return text;
    }

    static void scopes(Object value) {
        if (!(value instanceof String text)) {
            for (;;) break;
        }
        System.out.println(text);
        if (!(value instanceof String text)) {
            switch (value.hashCode()) {
                default:
                    break;
            }
        } else {
            System.out.println("else " + text);
        }
        System.out.println(text);
        while (!(value instanceof String text)) {
            value = "after " + value;
        }
        System.out.println(text);
    }

    static int calls;

    static Object next() {
        return ++calls < 4 ? "call " + calls : null;
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {9, 2, Arrays.asList("first"), "", "text", null, 1.5}) {
            System.out.println(describe(value));
        }
        scopes(1);
        scopes("given");
        new Patterns((Object) 4);
        List<Supplier<String>> later = new ArrayList<>();
        while (next() instanceof String each) {
            later.add(() -> each);
            class Local implements Supplier<String> {
                public String get() {
                    return "local " + each;
                }
            }
            later.add(() -> new Local().get());
            later.add(() -> {
                Supplier<String> inner = () -> each + each;
                return inner.get();
            });
        }
        for (Supplier<String> supplier : later) System.out.println(supplier.get());
        for (Object o = 3; o instanceof Integer n && n > 0; o = n - 1) System.out.print(n);
        Predicate<Object> isLong = o -> o instanceof String s && s.length() > 2;
        System.out.println(" " + isLong.test("abc") + isLong.test(1) + (!(SOME instanceof String s) ? "" : s));
    }
}

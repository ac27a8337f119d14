package classes;

import java.util.Arrays;
import java.util.List;

/** Default and static methods of interfaces. */
public class DefaultMethods {

    interface A {
        default String who() {
            return "A";
        }

        default String hello() {
            return "hello " + who();
        }

        static String make() {
            return "static";
        }
    }

    interface B extends A {
        @Override
        default String who() {
            return "B" + A.super.who();
        }
    }

    interface C extends A {}

    interface Other {
        default String who() {
            return "Other";
        }
    }

    interface Again extends A {
        @Override
        String who();
    }

    static class Diamond implements C, B {}

    static class Both implements B, Other {

        public String who() {
            return B.super.who() + Other.super.who();
        }
    }

    static class Base {

        public String who() {
            return "Base";
        }
    }

    static class ClassWins extends Base implements B {}

    static class Plain implements A {}

    static class Refined extends Plain implements B {}

    static class Calls extends Refined {

        public String who() {
            return "Calls" + super.who();
        }
    }

    interface Source<T> {
        T get();

        default List<T> twice() {
            return Arrays.asList(get(), get());
        }

        default Source<String> text() {
            return () -> "<" + this.get() + ">";
        }
    }

    enum Single implements B {
        ONE,
    }

    static class Fault extends RuntimeException implements A {}

    public static void main(String[] args) throws Exception {
        Again again = () -> "lambda";
        for (A a : new A[] {
            new Diamond(),
            new Both(),
            new ClassWins(),
            new Plain(),
            new Refined(),
            new Calls(),
            new C() {},
            again,
            Single.ONE,
            new Fault(),
        })
            System.out.println(a.hello());
        System.out.println(A.make());
        Source<Integer> source = () -> 7;
        System.out.println(source.twice() + " " + source.text().twice());
    }
}

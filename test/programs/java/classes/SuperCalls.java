package classes;

import java.util.function.Supplier;

/** super names one body, whatever the receiver's class. */
public class SuperCalls {

    static class A {

        String f(int n) {
            return n == 0 ? "A" : "A" + f(n - 1);
        }

        String g() {
            return "A.g";
        }

        String g(int n) {
            return "A.g" + n + g();
        }

        @Override
        public String toString() {
            return "A";
        }
    }

    static class B extends A {

        @Override
        String f(int n) {
            return "B" + super.f(n);
        }

        @Override
        String g() {
            return "B.g" + super.g();
        }

        @Override
        public boolean equals(Object o) {
            return super.equals(o);
        }
    }

    static class Gap extends B {}

    static class C extends Gap {

        @Override
        String f(int n) {
            return "C" + super.f(n);
        }

        @Override
        String g(int n) {
            return super.g() + super.g(n);
        }

        String viaInner() {
            return new Object() {
                String call() {
                    return C.super.f(0) + C.this.f(0);
                }
            }.call();
        }

        String viaLambda() {
            Supplier<String> a = () -> super.f(0),
                b = super::toString;
            return a.get() + b.get();
        }

        @Override
        public String toString() {
            return "C<" + super.toString();
        }
    }

    public static void main(String[] args) throws Exception {
        C c = new C();
        System.out.println(c.f(2));
        System.out.println(c.g(1));
        System.out.println(c.viaInner());
        System.out.println(c.viaLambda());
        System.out.println(c + " " + c.equals(c) + c.equals(new C()));
    }
}

package classes;

import java.util.function.Supplier;

/** Inner, local and anonymous classes inside one another. */
public class Nesting {

    int a = 1;

    class B {

        int a = 2;

        class C extends B {

            int a = 3;

            class D extends C {

                String f() {
                    return a + " " + C.this.a + B.this.a + Nesting.this.a + ((B) this).a;
                }
            }
        }
    }

    static class P1 {

        P1(Object o) {
            System.out.println(o);
        }
    }

    class Q extends P1 {

        Q() {
            super(
                new Object() {
                    public String toString() {
                        return "q" + a;
                    }
                }
            );
        }

        Q(final int z) {
            this(
                new B() {
                    public String toString() {
                        return "z" + z + a;
                    }
                }
            );
        }

        Q(Object o) {
            super(o);
        }
    }

    static int sf(final int n) {
        class X {

            int g() {
                return n;
            }

            class Y extends X {

                int g() {
                    return super.g() + n;
                }
            }
        }
        return new X().new Y().g();
    }

    int f(int k) {
        class Loc {

            final int v;

            Loc(int v) {
                this.v = v + k;
            }

            Loc() {
                this(k);
            }
        }
        class Sub extends Loc {

            Sub() {
                super(k * 2);
            }
        }
        Supplier<Loc> s = () -> new Sub() {};
        return s.get().v + new Loc().v;
    }

    enum E {
        A {
            int f() {
                return G + h();
            }
        },
        B {
            int f() {
                return new Object() {
                    int r = ordinal();
                }.r;
            }
        };

        static final int G = 3;

        private static int h() {
            return 1;
        }

        abstract int f();
    }

    abstract static class R implements Runnable {

        {
            run();
        }
    }

    public static void main(String[] args) throws Exception {
        Nesting o = new Nesting();
        System.out.println(o.new B().new C().new D().f());
        o.new Q();
        o.new Q(4);
        System.out.println(sf(2) + " " + o.f(1) + E.A.f() + E.B.f());
        final int[] z = { 7 };
        new R() {
            public void run() {
                System.out.println(z[0]);
            }
        };
        int x;
        x = 5;
        new Runnable() {
            public void run() {
                System.out.println(x);
            }
        }.run();
        Object c = new Object() {
            int n;

            Object me() {
                n++;
                return this;
            }
        }.me();
        System.out.println(c.getClass().getName());
    }
}

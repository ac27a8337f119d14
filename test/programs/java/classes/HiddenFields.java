package classes;

/** Fields and static methods are chosen by the static type. */
public class HiddenFields {

    interface Named {
        String KIND = "interface";
    }

    static class A {

        public int x = 1;
        private String secret = "a";
        static String s = "A.s";
        int size = 3;

        int size() {
            return size * 2;
        }

        static String who() {
            return "A";
        }

        int getX() {
            return x;
        }
    }

    static class B extends A implements Named {

        public String x = "two";
        private String secret = "b";
        static String s = "B.s";

        static String who() {
            return "B";
        }

        String both() {
            super.x += 10;
            return x + super.x + ((A) this).x + KIND;
        }
    }

    static class C extends B {

        long x = 3;

        String all() {
            return x + super.x + ((A) this).x + who();
        }
    }

    static class D extends A {}

    public static void main(String[] args) throws Exception {
        C c = new C();
        B b = c;
        A a = c;
        System.out.println(a.x + " " + b.x + " " + c.x + " " + c.getX());
        System.out.println(c.both() + " " + c.all());
        System.out.println(a.secret + b.secret + a.s + b.s + C.s + a.who() + b.who() + C.KIND);
        System.out.println(c.size + c.size());
        D.s = "through D";
        System.out.println(A.s + " " + D.who());
    }
}

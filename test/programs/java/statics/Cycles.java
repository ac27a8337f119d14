package statics;

/** A class that is being initialised shows its fields as they are so far. */
public class Cycles {

    static class A {

        static int x = B.y + 1;
        static int after = 7;
    }

    static class B {

        static int y = A.x + A.after + 10;
    }

    static class C {

        static int x = D.y + 1;
    }

    static class D {

        static int y = C.x + 10;
    }

    abstract static class Zone {

        static final Zone UTC = Fixed.INSTANCE;
        static String note = "note";
    }

    static class Fixed extends Zone {

        static final Zone INSTANCE = new Fixed();
        final String seen = note;
    }

    abstract static class Unit {

        static final Unit ONE = Metre.INSTANCE;
    }

    static class Metre extends Unit {

        static final Unit INSTANCE = new Metre();
    }

    static class Singleton {

        static final Singleton INSTANCE = new Singleton();
        static int count = 10;
        static int bare;
        static final int[] TABLE = { 1 };
        final boolean sawTable = TABLE != null;

        Singleton() {
            count++;
            bare++;
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(A.x + " " + B.y);
        System.out.println(D.y + " " + C.x);
        System.out.println((Zone.UTC == Fixed.INSTANCE) + " " + ((Fixed) Zone.UTC).seen);
        System.out.println((Metre.INSTANCE != null) + " " + Unit.ONE);
        System.out.println(Singleton.count + " " + Singleton.bare + " " + Singleton.INSTANCE.sawTable);
    }
}

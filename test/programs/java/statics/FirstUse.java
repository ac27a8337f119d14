package statics;

/** A class is initialised on its first active use, after its superclass. */
public class FirstUse {

    static int log(String text) {
        System.out.println(text);
        return 1;
    }

    static class Parent {

        static int inherited = log("Parent");

        static void helper() {}
    }

    static class Child extends Parent {

        static int own = log("Child");
    }

    static class ByMethod {

        static {
            log("ByMethod");
        }

        static void touch(int n) {
            log("touched");
        }
    }

    static class ByWrite {

        static int value = log("ByWrite");
    }

    static class ByNew {

        static {
            log("ByNew");
        }

        ByNew(int n) {}
    }

    static class Never {

        static final int CONSTANT = 1;

        static {
            log("Never");
        }

        static class Nested {

            static int value = log("Nested");
        }
    }

    interface Plain {
        int VALUE = log("Plain");
    }

    interface WithDefault {
        int VALUE = log("WithDefault");

        default void method() {}
    }

    static class Implementer implements Plain, WithDefault {

        static {
            log("Implementer");
        }
    }

    static class Top {

        static {
            log("Top");
        }
    }

    static class Quiet extends Top {

        static void touch() {}
    }

    static {
        log("FirstUse");
    }

    public static void main(String[] args) throws Exception {
        log("main");
        Object o = new Never[1];
        System.out.println(Never.CONSTANT + " " + (o instanceof Never) + Never.class.getSimpleName() + (Never) null);
        System.out.println(Never.Nested.value);
        Child.helper();
        System.out.println(Child.inherited);
        System.out.println(Child.own);
        ByMethod.touch(log("argument"));
        ByWrite.value = log("value") + 5;
        System.out.println(ByWrite.value);
        new ByNew(log("argument"));
        new Implementer();
        System.out.println(Implementer.class.getSimpleName());
        System.out.println(Plain.VALUE);
        Quiet.touch();
    }
}

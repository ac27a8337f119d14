package statics;

/** `new` initialises the class before it evaluates the arguments, and runs the constructor that javac chose. */
public class CreationOrder {

    static int log(String text) {
        System.out.println(text);
        return text.length();
    }

    static class Parent {
        static int start = log("Parent");

        Parent(int value) {
            log("Parent(int)");
        }
    }

    static class Child extends Parent {
        int kept = 4;

        Child(int value) {
            super(value);
        }

        Child(long value) {
            super(0);
            log("Child(long)");
        }

        Child(String text, Object other) {
            super(0);
            log("Child(String, Object) " + text + " " + other + " " + kept);
        }
    }

    static class Grandchild extends Child {
        Grandchild(long value) {
            super(value);
        }

        Grandchild(int value) {
            super(value);
        }
    }

    public static void main(String[] args) {
        new Child(log("argument"));
        new Child(1L);
        new Child(null, null);
        new Parent(2);
        new Grandchild(3L);
        new Grandchild(3);
    }
}

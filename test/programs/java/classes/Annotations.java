package classes;

/** Annotations are read and have no effect. */
public class Annotations {

    @interface Note {
        String value() default "none";

        int[] levels() default { 1, 2 };

        int LIMIT = 3;
    }

    @Note("type")
    @Deprecated
    static class Marked<@Note2 T> {

        @Note(value = "field", levels = 3)
        transient volatile int field = 1;

        @SuppressWarnings({ "unchecked", "unused" })
        synchronized strictfp int method(@Note final int parameter) {
            @Note
            int local = parameter;
            return local + field;
        }
    }

    @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_PARAMETER)
    @interface Note2 {}

    public static void main(String[] args) throws Exception {
        System.out.println(new Marked<String>().method(2));
        System.out.println(Note.LIMIT);
    }
}

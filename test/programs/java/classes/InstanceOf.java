package classes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** instanceof and casts follow classes and interfaces. */
public class InstanceOf {

    interface Top {}

    interface Left extends Top {}

    interface Right extends Top {}

    static class A implements Left {}

    static class B extends A implements Right, Comparable<B>, Serializable {

        public int compareTo(B o) {
            return 0;
        }
    }

    enum E implements Right {
        X {},
    }

    static String bit(boolean b) {
        return b ? "1" : "0";
    }

    public static void main(String[] args) throws Exception {
        Object[] values = {
            null,
            new Object(),
            new A(),
            new B(),
            E.X,
            "s",
            1,
            1L,
            'c',
            1.0,
            true,
            new int[0],
            new StringBuilder(),
            new ArrayList<String>(),
            new IllegalStateException(),
            new Left() {},
            (Runnable) () -> {},
        };
        for (Object o : values)
            System.out.println(
                bit(o instanceof Object) +
                    bit(o instanceof Top) +
                    bit(o instanceof Left) +
                    bit(o instanceof Right) +
                    bit(o instanceof A) +
                    bit(o instanceof B) +
                    " " +
                    bit(o instanceof Comparable) +
                    bit(o instanceof Serializable) +
                    bit(o instanceof Cloneable) +
                    bit(o instanceof CharSequence) +
                    bit(o instanceof String) +
                    " " +
                    bit(o instanceof Number) +
                    bit(o instanceof Integer) +
                    bit(o instanceof Enum) +
                    bit(o instanceof Iterable) +
                    bit(o instanceof List<?>) +
                    bit(o instanceof Exception) +
                    bit(o instanceof Runnable)
            );
        System.out.println(
            A.class.isInstance(values[3]) +
                " " +
                Top.class.isAssignableFrom(B.class) +
                " " +
                B.class.isAssignableFrom(A.class) +
                " " +
                Top.class +
                " " +
                A.class +
                " " +
                int.class +
                " " +
                String[].class.getName() +
                " " +
                String.class.cast(values[5])
        );
    }
}

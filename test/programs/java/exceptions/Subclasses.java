package exceptions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;

/** Subclasses of the JDK's exceptions and maps. */
public class Subclasses {

    static class Ex extends Exception {

        Ex(String m) {
            super(m);
        }

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }

        @Override
        public Throwable getCause() {
            return null;
        }
    }

    static class Er extends Error {

        Er() {
            super("e");
        }
    }

    static class I extends IllegalArgumentException {

        I(int n) {
            super("n" + n);
        }
    }

    static class N extends NoSuchElementException {

        N() {
            super("none");
        }
    }

    static class U extends IOException {

        U(Throwable t) {
            super("u", t);
        }
    }

    static class M extends HashMap<String, Integer> {

        M() {
            put("a", 1);
        }

        @Override
        public Integer get(Object k) {
            return containsKey(k) ? super.get(k) : 0;
        }
    }

    public static void main(String[] args) throws Exception {
        try {
            throw new Ex("x");
        } catch (Ex e) {
            System.out.println(e);
        }
        System.out.println(new Er() + " " + new I(1) + new N() + new U(new N()).getCause());
        System.out.println(new M().get("b") + new M().get("a"));
        Set<String> s = new TreeSet<String>() {
            {
                add("a");
                add("b");
            }
        };
        System.out.println(s);
        Map<String, String> m = new HashMap<String, String>() {
            {
                put("k", "v");
            }
        };
        System.out.println(m);
        ThreadLocal<Integer> t = new ThreadLocal<Integer>() {
            @Override
            protected Integer initialValue() {
                return 3;
            }
        };
        System.out.println(t.get());
    }
}

package classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Overloads are chosen from static types, in three phases. */
public class Overloads {

    static String f(byte x) {
        return "byte";
    }

    static String f(short x) {
        return "short";
    }

    static String f(char x) {
        return "char";
    }

    static String f(int x) {
        return "int";
    }

    static String f(long x) {
        return "long";
    }

    static String f(float x) {
        return "float";
    }

    static String f(double x) {
        return "double";
    }

    static String g(long x) {
        return "long";
    }

    static String g(Integer x) {
        return "Integer";
    }

    static String g(Object x) {
        return "Object";
    }

    static String g(int... x) {
        return "varargs";
    }

    static String h(Object x) {
        return "Object";
    }

    static String h(CharSequence x) {
        return "CharSequence";
    }

    static String h(String x) {
        return "String";
    }

    static String k(int[] x) {
        return "int[]";
    }

    static String k(Object[] x) {
        return "Object[]";
    }

    static String k(String[][] x) {
        return "String[][]";
    }

    static String k(Object x) {
        return "Object";
    }

    static <T> String generic(T x) {
        return h(x);
    }

    static <T extends CharSequence> String bounded(T x) {
        return h(x);
    }

    static class Point {

        public boolean equals(Point other) {
            return true;
        }

        String toString(int radix) {
            return "radix";
        }

        String m(double d) {
            return "double";
        }
    }

    static class Sub extends Point {

        String m(int i) {
            return "int";
        }
    }

    static class One {

        static class Key {}
    }

    static class Two {

        static class Key {}
    }

    static String key(One.Key k) {
        return "one";
    }

    static String key(Two.Key k) {
        return "two";
    }

    public static void main(String[] args) throws Exception {
        byte b = 1;
        Short s = 1;
        System.out.println(f(b) + f(s) + f('c') + f(b + b) + f(1L) + f(1L + 1f) + f(1.0) + f(-b) + f(b++));
        System.out.println(g(1) + g((Integer) 1) + g(s) + g('c') + g(1.0) + g() + g(1, 2));
        Object text = "s";
        System.out.println(h(text) + h("s") + h(null) + h(new StringBuilder()) + h(1) + generic("s") + bounded("s"));
        System.out.println(k(new int[0]) + k(new int[0][0]) + k(new String[0][0]) + k(new long[0]));
        Point p = new Sub();
        System.out.println(
            p.equals(new Point()) +
                " " +
                p.equals((Object) new Point()) +
                p.toString(2) +
                p.m(1) +
                ((Sub) p).m(1) +
                ((Sub) p).m(1L)
        );
        System.out.println(key(new One.Key()) + key(new Two.Key()));
        List<Integer> list = new ArrayList<>(Arrays.asList(2, 1, 0));
        list.remove(0);
        list.remove((Integer) 0);
        System.out.println(list);
        System.out.println(Math.max(1, 2L) + " " + Math.max(1, 2f) + " " + Math.abs(-1.0) + " " + Math.abs('a'));
    }
}

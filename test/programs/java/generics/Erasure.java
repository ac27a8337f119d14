package generics;

import java.util.ArrayList;
import java.util.List;

/** Casts stand where a generic value is used as its type. */
public class Erasure {

    static class Box<T> {

        T value;

        @SuppressWarnings("unchecked")
        T[] slots = (T[]) new Object[2];
    }

    @SuppressWarnings("unchecked")
    static <T> T force(Object o) {
        return (T) o;
    }

    @SuppressWarnings({ "unchecked", "rawtypes" })
    public static void main(String[] args) throws Exception {
        List<String> strings = new ArrayList<>();
        ((List) strings).add(1);
        Object fine = strings.get(0);
        System.out.println(fine + " " + strings);
        strings.get(0);
        try {
            String s = strings.get(0);
            System.out.println("assigned");
        } catch (ClassCastException e) {
            System.out.println("assignment");
        }
        try {
            strings.get(0).length();
        } catch (ClassCastException e) {
            System.out.println("call");
        }
        try {
            for (String s : strings) System.out.println("looped");
        } catch (ClassCastException e) {
            System.out.println("loop");
        }
        for (Object o : strings) System.out.println(o);
        Box<Integer> box = new Box<>();
        box.value = 1;
        box.value++;
        box.value += 5;
        System.out.println(box.value * 2);
        ((Box) box).value = "text";
        try {
            box.value++;
            System.out.println("stepped");
        } catch (ClassCastException e) {
            System.out.println("field");
        }
        Box<String> text = new Box<>();
        text.value += "x";
        System.out.println(text.value);
        int n = Erasure.<Integer>force(4);
        long m = (Long) force(5L);
        System.out.println(n + m);
        try {
            String s = force(n);
        } catch (ClassCastException e) {
            System.out.println("result");
        }
        System.out.println(strings.getClass() == new ArrayList<Integer>().getClass());
    }
}

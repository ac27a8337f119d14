package numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;

/** The type of a conditional comes from both branches. */
public class Conditionals {

    static <T> T same(T value) {
        return value;
    }

    public static void main(String[] args) throws Exception {
        boolean yes = args.length == 0;
        Integer one = 1,
            missing = null;
        Double two = 2.0;
        byte b = 1;
        short s = 2;
        char c = 'c';
        Object promoted = yes ? one : two;
        System.out.println(promoted);
        System.out.println(yes ? 1 : "s");
        System.out.println(yes ? null : 0);
        System.out.println(((Object) (yes ? b : s)).getClass());
        System.out.println(((Object) (yes ? b : c)).getClass());
        System.out.println(((Object) (yes ? b : 100)).getClass());
        System.out.println(((Object) (yes ? b : 200)).getClass());
        System.out.println(yes ? 1L : 2f);
        System.out.println(yes ? c : 1L);
        try {
            Integer result = yes ? missing : 0;
            System.out.println(result);
        } catch (NullPointerException e) {
            System.out.println("unboxed");
        }
        Integer kept = yes ? missing : one;
        System.out.println(kept);
        System.out.println(!yes ? 1 : !yes ? 2 : 3);
        long wide = yes ? same(1) : same(2L);
        System.out.println(wide);
        CharSequence text = yes ? new StringBuilder("built") : "plain";
        System.out.println(text.length() + " " + (yes ? "plain" : new StringBuilder()).length());
        System.out.println(
            (yes ? new ArrayList<String>(Arrays.asList("x")) : new LinkedList<String>()).get(0).length()
        );
    }
}

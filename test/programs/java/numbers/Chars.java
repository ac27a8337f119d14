package numbers;

/** A char is a number until Java makes it text. */
public class Chars {

    static char next(char c) {
        return ++c;
    }

    public static void main(String[] args) throws Exception {
        char c = 'a';
        System.out.println(c + 1);
        System.out.println((char) (c + 1));
        c += 1;
        System.out.println(c);
        c *= 1.01;
        System.out.println(c);
        System.out.println(+c);
        System.out.println(next('y'));
        System.out.println(c + c + "" + c + c);
        String text = "x";
        text += c;
        text += c + 1;
        text += (char) (c + 1);
        text += 'd' + "e";
        System.out.println(text);
        int number = 1;
        number += c;
        System.out.println(number);
        char zero = 0;
        zero--;
        System.out.println((int) zero);
        System.out.println(args.length == 0 ? c : 0);
        System.out.println(args.length == 0 ? c : number);
        System.out.println(args.length == 0 ? 66 : 'a');
        System.out.println(
            new StringBuilder()
                .append(c)
                .append((int) c)
                .append(c + 0)
                .append(new char[] { 'h', 'i' })
        );
        System.out.println(new char[] { 'o', 'k' });
        Object boxed = c;
        System.out.println(boxed + " " + boxed.getClass().getName() + " " + boxed.equals("b"));
        long wide = c;
        double real = c;
        System.out.println(wide + " " + real);
        int[] counts = new int[128];
        for (char each : "hello".toCharArray()) counts[each]++;
        for (char each = 'a'; each <= 'z'; each++) if (counts[each] > 0) System.out.print(
            each + "=" + counts[each] + " "
        );
        System.out.println('7' - '0');
        System.out.println(
            "abc".indexOf('c') + " " + "abc".indexOf(98) + " " + Character.toUpperCase(c) + Character.isDigit(c)
        );
    }
}

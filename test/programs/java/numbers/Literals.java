package numbers;

/** Every way to write a literal. */
public class Literals {

    public static void main(String[] args) throws Exception {
        System.out.println(
            0x7fffffff +
                " " +
                0x80000000 +
                " " +
                0xFFFFFFFF +
                " " +
                017 +
                " " +
                037777777777 +
                " " +
                0b1010_1010 +
                " " +
                1_000_000 +
                " " +
                -2147483648
        );
        System.out.println(
            0xFFFFFFFFL + " " + 0x8000000000000000L + " " + -9223372036854775808L + " " + 0777L + " " + 0B11l
        );
        System.out.println(
            1e3 +
                " " +
                .5 +
                " " +
                5. +
                " " +
                1d +
                " " +
                1.5F +
                " " +
                0x1.8p1 +
                " " +
                0x1p-2f +
                " " +
                1_0.0_1e+0_1 +
                " " +
                09.5
        );
        System.out.println(
            (int) '\0' + " " + (int) '\377' + " " + (int) '\b' + " " + (int) '\f' + " " + '\'' + '"' + '\\' + '\u0041'
        );
        System.out.println("tab\there \"quoted\" \\u0041 \101\60\1011 `${x}` </script> /* no comment */ // nor this");
        System.out.println("\u2028\u00e9\ud83d\ude00".length() + " " + (int) "\ud800".charAt(0) + " é€😀");
    }
}

package control;

/** Switching on strings. */
public class StringSwitch {

    static final String PREFIX = "pre";

    static int classify(String s) {
        switch (s) {
            case "Aa":
                return 1;
            case "BB":
                return 2;
            default:
                System.out.println("default " + s);
            case PREFIX + "fix":
                return 3;
            case "":
            case "__proto__":
                return 4;
        }
    }

    public static void main(String[] args) throws Exception {
        for (String s : new String[] {
            "Aa",
            "BB",
            "C#",
            new StringBuilder("pre").append("fix").toString(),
            "",
            "__proto__",
            "constructor",
        })
            System.out.println(classify(s));
        try {
            classify(null);
        } catch (NullPointerException e) {
            System.out.println("null selector");
        }
    }
}

package jdk;

/** A method of a null string throws, also with arguments that would settle the result alone. */
public class NullStrings {

    static void call(String name, Runnable work) {
        try {
            work.run();
            System.out.println(name + " returned");
        } catch (RuntimeException error) {
            System.out.println(name + " " + error.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        String text = args.length > 0 ? args[0] : null;
        call("regionMatches", () -> text.regionMatches(-1, "", 0, 0));
        call("regionMatches ignoring case", () -> text.regionMatches(true, 0, "", -1, 0));
        call("startsWith", () -> text.startsWith("", -1));
        call("indexOf", () -> text.indexOf(-1));
        call("lastIndexOf", () -> text.lastIndexOf(-1));
        call("lastIndexOf text", () -> text.lastIndexOf("", -1));
        call("charAt", () -> text.charAt(-1));
        call("codePointAt", () -> text.codePointAt(-1));
        call("codePointCount", () -> text.codePointCount(-1, 0));
        call("substring", () -> text.substring(-1, 0));
        call("subSequence", () -> text.subSequence(-1, 0));
        call("getChars", () -> text.getChars(-1, 0, new char[0], 0));
        call("repeat", () -> text.repeat(-1));
        call("equalsIgnoreCase", () -> text.equalsIgnoreCase(null));
        call("compareTo", () -> text.compareTo(null));
        call("compareToIgnoreCase", () -> text.compareToIgnoreCase(null));
        call("matches", () -> text.matches("("));
        call("replaceAll", () -> text.replaceAll("(", ""));
        call("replaceFirst", () -> text.replaceFirst("(", ""));
        call("split", () -> text.split("("));
        call("formatted", () -> text.formatted());
        call("indent", () -> text.indent(0));
    }
}

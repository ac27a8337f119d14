package library;

import java.util.Arrays;

/** Common members of String. */
public class Strings {

    public static void main(String[] args) throws Exception {
        String s = "  Hello, World  ".trim();
        System.out.println(
            s.length() +
                s.substring(7) +
                s.charAt(4) +
                s.indexOf("o", 5) +
                s.lastIndexOf('l') +
                s.toUpperCase() +
                s.toLowerCase()
        );
        System.out.println(
            s.replace('l', 'L') +
                s.replace("l", "$&") +
                s.replaceAll("[aeiou]", "<$0>") +
                s.startsWith("World", 7) +
                s.endsWith("d") +
                s.contains(", ") +
                "".isEmpty()
        );
        System.out.println(
            "apple".compareTo("apricot") +
                " " +
                "a".compareTo("abc") +
                " " +
                "a".equalsIgnoreCase("A") +
                " " +
                s.hashCode() +
                " " +
                s.matches("H.*d")
        );
        System.out.println(
            Arrays.toString("a,b,,c,,".split(",")) +
                Arrays.toString(" a  b".split("\\s+")) +
                Arrays.toString("abc".split("")) +
                Arrays.toString("a:b:c".split(":", 2))
        );
        System.out.println(
            String.join("-", "a", "b") +
                String.join("+", Arrays.asList("c", "d")) +
                String.valueOf(new char[] { 'x', 'y' }) +
                String.valueOf((Object) null)
        );
        System.out.println(
            Integer.toBinaryString(-8) +
                " " +
                Integer.toHexString(255) +
                " " +
                Integer.toString(-35, 36) +
                " " +
                Integer.parseInt("-ff", 16) +
                " " +
                Integer.bitCount(255) +
                " " +
                Long.numberOfTrailingZeros(1L << 40) +
                Boolean.parseBoolean("TRUE")
        );
        System.out.println(
            "😀".length() +
                " " +
                "😀".codePointAt(0) +
                " " +
                Character.isLetter('é') +
                Character.getNumericValue('7') +
                Character.isWhitespace('\t')
        );
        System.out.printf("%5d|%-6s|%,d|%08.3f|%+d|%%%n", 42, "ab", 1234567890123L, Math.E, 5);
    }
}

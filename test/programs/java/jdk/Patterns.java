package jdk;

import java.util.Arrays;
import java.util.regex.*;

/** Regular expressions, above all where Java's syntax or meaning is not JavaScript's. */
public class Patterns {
    public static void main(String[] args) {
        String[] patterns = {"^1$", "[0-9]*(?<!1)[2-4]", "1|12", ".*", "\\p{Alpha}+\\-\\d{1,2}", "\\Qa.]\\E.", "(?i)AB-1",
            "[\\w\\-.]+", "\\s+", "[^\\s]\\S", "\\A1$\\n\\z", "a.]}", "", "(", "[a", "*"};
        String[] texts = {"", "1", "1\n", "12", "22", "ab-1", "a.]}", " \t", "\u00a0", "\u0085", "\ud83d\ude00"};
        for (String regex : patterns) {
            try {
                Pattern pattern = Pattern.compile(regex);
                for (String text : texts) {
                    System.out.print(pattern.matcher(text).matches() ? 'M' : pattern.matcher(text).find() ? 'f' : '-');
                }
                System.out.println(" " + pattern);
            } catch (PatternSyntaxException e) {
                System.out.println("refused " + regex);
            }
        }
        for (String regex : new String[] {",", "", ",*", "x", "\\b"}) {
            for (int limit : new int[] {0, -1, 1, 2}) System.out.print(Arrays.toString(",a,,b,,".split(regex, limit)));
            System.out.println();
        }
        System.out.println("a1 b22".replaceAll("([a-z])(\\d+)(x)?", "$2\\$$1$3$11") + " " + "aaa".replaceFirst("a*?", "-"));
        for (Matcher matcher = Pattern.compile("(a)|b").matcher("xab"); matcher.find(); ) {
            System.out.println(matcher.start() + " " + matcher.end() + " " + matcher.group() + " " + matcher.group(1));
        }
    }
}

package modern;

import java.util.*;
import java.util.function.*;

public class SwitchExpressions {
    enum Day { MON, TUE, SAT, SUN }

    static final int KIND = 2;
    static String field = switch (KIND) {
        case 1 -> "one";
        default -> "other";
    };
    final long weight;

    SwitchExpressions(Day day) {
        this(switch (day) {
            case MON -> 1;
            default -> 2;
        });
    }

    SwitchExpressions(int n) {
        weight = switch (n) {
            case 1 -> 1L << 60;
            default -> {
                int twice = n * 2;
                yield twice;
            }
        };
    }

    static CharSequence kind(Day day) {
        return switch (day) {
            case MON, TUE -> "work";
            case SAT, SUN -> new StringBuilder("rest");
        };
    }

    static int old(String name) {
        int steps = 0;
        int result = steps++ + switch (name) {
            case "a":
                steps += 10;
            case "b", "c":
                int shared = ++steps;
                yield shared;
            case "loop":
                for (shared = 0; ; shared++) {
                    switch (shared) {
                        case 3:
                            yield shared;
                        default:
                            continue;
                    }
                }
            case "try":
                try {
                    yield Integer.parseInt(name);
                } catch (NumberFormatException e) {
                    yield -1;
                } finally {
                    steps = 50;
                }
            case "brackets":
                yield (steps + 1) * 2;
            case "name":
                yield steps;
            default:
                throw new IllegalStateException(name);
        } + steps;
        return result;
    }

    static int rules(char c) {
        int count = 0;
        for (int i = 0; i < 3; i++) {
            switch (c) {
                case 'a', 'b' -> count++;
                case 'c' -> {
                    if (i == 1) break;
                    count += 10;
                }
                case 'd' -> {
                    continue;
                }
                case 'e' -> throw new UnsupportedOperationException();
                default -> {
                    return -1;
                }
            }
            count += 100;
        }
        return count;
    }

    static <T> T same(T value) {
        return value;
    }

    public static void main(String[] args) {
        System.out.println(field + new SwitchExpressions(Day.MON).weight + " " + new SwitchExpressions(Day.SUN).weight);
        for (Day day : Day.values()) System.out.println(kind(day));
        for (String name : "a b c loop try brackets name".split(" ")) System.out.println(old(name));
        for (char c : "abcdf".toCharArray()) System.out.println(rules(c));
        try {
            kind(null);
        } catch (NullPointerException e) {
            System.out.println("null");
        }
        for (int n = 0; n < 2; n++) {
            Object assigned = switch (n) { case 0 -> 1; default -> 2.5; };
            var alone = switch (n) { case 0 -> 1; default -> 2.5; };
            var letter = switch (n) { case 0 -> 'a'; default -> 98; };
            byte narrow = switch (n) { case 0 -> 1; default -> 2; };
            Integer none = switch (n) { case 0 -> null; default -> 7; };
            Object inferred = same(switch (n) { case 0 -> 1; default -> 2.5; });
            System.out.println(assigned + " " + alone + " " + letter + " " + narrow + " " + none + " " + inferred);
            System.out.println(switch (n) { case 0 -> 1; default -> 2.5; });
            IntUnaryOperator step = switch (n) { case 0 -> x -> x + 1; default -> { yield Math::negateExact; } };
            List<String> list = switch (n) { case 0 -> new ArrayList<>(); default -> Collections.singletonList("x"); };
            Function<Day, Integer> nested = day -> switch (day) {
                case MON -> switch (list.size()) { case 0 -> 10; default -> 20; };
                default -> 0;
            };
            System.out.println(step.applyAsInt(5) + " " + nested.apply(Day.MON) + (switch (n) { default -> "!"; }).length());
        }
    }
}

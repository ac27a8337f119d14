package modern;

import static java.util.Comparator.*;
import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Type inference through the chains of generic calls that business rules are written in. */
public class Pipelines {
    enum Plan { FREE, TEAM, LARGE }

    record Line(String customer, Plan plan, int days, BigDecimal price, List<String> tags) {
        BigDecimal total() {
            return price.multiply(BigDecimal.valueOf(days));
        }
    }

    sealed interface Result<T> {
        record Ok<T>(T value) implements Result<T> {}

        record Failed<T>(String why) implements Result<T> {}

        default <R> Result<R> map(Function<? super T, ? extends R> step) {
            return this instanceof Ok<T> ok ? new Ok<>(step.apply(ok.value())) : new Failed<>(((Failed<T>) this).why());
        }
    }

    static void show(Object value) {
        System.out.println(value);
    }

    static <T, K extends Comparable<? super K>> List<T> sortedBy(Collection<? extends T> all, Function<? super T, K> key) {
        return all.stream().sorted(Comparator.comparing(key)).collect(Collectors.toList());
    }

    public static void main(String[] args) {
        var lines = List.of(
            new Line("ann", Plan.TEAM, 30, new BigDecimal("1.25"), List.of("a", "b")),
            new Line("bob", Plan.FREE, 7, BigDecimal.ZERO, List.of()),
            new Line("ann", Plan.LARGE, 12, new BigDecimal("9.999"), List.of("b")));
        var byCustomer = lines.stream().collect(groupingBy(Line::customer, TreeMap::new, mapping(Line::days, toList())));
        show(byCustomer.firstEntry().getValue().get(1) + 1);
        var totals = lines.stream().collect(toMap(Line::customer, Line::total, BigDecimal::add, LinkedHashMap::new));
        show(totals.get("ann").setScale(2, RoundingMode.HALF_EVEN));
        var counts = lines.stream().collect(groupingBy(l -> l.plan().ordinal() > 0, counting()));
        show(counts.get(true) * 2);
        Map<Plan, Optional<Line>> longest =
            lines.stream().collect(groupingBy(Line::plan, () -> new EnumMap<>(Plan.class), maxBy(comparingInt(Line::days))));
        show(longest.get(Plan.TEAM).map(Line::days).orElse(0) - 1);
        var nested = lines.stream().collect(groupingBy(Line::customer, partitioningBy(l -> l.days() > 20, summingInt(Line::days))));
        show(nested.get("ann").get(false) + nested.get("ann").get(true));
        var sizes = lines.stream().collect(groupingBy(Line::customer, collectingAndThen(toList(), List::size)));
        show(sizes.get("ann") + 1);
        var reduced = lines.stream().collect(groupingBy(Line::customer, reducing(BigDecimal.ZERO, Line::price, BigDecimal::add)));
        show(reduced.get("ann").scale());
        show(lines.stream().sorted(comparing(Line::customer).reversed().thenComparing(Line::days, reverseOrder())).map(Line::days).toList());
        show(lines.stream().sorted(comparing((Line l) -> l.price()).thenComparingInt(l -> -l.days())).findFirst().get().customer());
        show(lines.stream().flatMap(l -> l.tags().stream().map(t -> Map.entry(t, l.days()))).collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Integer::sum, TreeMap::new)));
        show(totals.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).orElseThrow().length());
        show(totals.entrySet().stream().sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed()).map(e -> e.getKey() + e.getValue().signum()).collect(joining("|", "<", ">")));
        show(lines.stream().map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros().toPlainString());
        show(lines.stream().reduce(0, (sum, l) -> sum + l.days(), Integer::sum) / 2);
        show(lines.stream().map(Line::tags).flatMap(List::stream).distinct().collect(toCollection(TreeSet::new)).last().length());
        show(lines.stream().map(Line::tags).flatMap(Collection::stream).collect(groupingBy(Function.identity(), counting())).get("b") + 1);
        show(Stream.iterate(1L, n -> n * 3).limit(5).mapToLong(n -> n).sum());
        show(IntStream.rangeClosed(1, 3).mapToObj(i -> new int[] {i, i * i}).map(p -> p[0] + p[1]).toList());
        show(IntStream.range(0, 3).boxed().collect(toMap(i -> i, i -> "x".repeat(i))).get(2).length());
        show(Arrays.stream(Plan.values()).filter(Predicate.not(p -> p == Plan.FREE)).map(Enum::name).map(String::toLowerCase).toArray(String[]::new)[1].length());
        show(Stream.of(1, 2.5, 3L).map(Number::intValue).max(naturalOrder()).get() + 1);
        show(Stream.concat(Stream.of("a"), Stream.empty()).map(s -> s.charAt(0)).map(c -> c + 1).toList());
        show(Optional.of("x").flatMap(s -> s.isEmpty() ? Optional.empty() : Optional.of(s.length())).orElseGet(() -> -1) + 1);
        show(Optional.<String>empty().or(() -> Optional.of("y")).stream().map(String::length).toList());
        show(lines.stream().collect(teeing(summingLong(Line::days), counting(), (sum, n) -> sum / n)) + 1);
        show(lines.stream().collect(ArrayList<String>::new, (all, l) -> all.add(l.customer()), ArrayList::addAll).get(1).length());
        show(lines.stream().mapToInt(Line::days).summaryStatistics().getAverage());
        show(lines.stream().min(comparing(Line::plan, nullsLast(naturalOrder()))).map(l -> switch (l.plan()) { case FREE -> 0; default -> l.days(); }).get() + 1);
        show(sortedBy(lines, Line::days).get(0).customer());
        Map<String, List<Integer>> index = new TreeMap<>();
        lines.forEach(l -> index.computeIfAbsent(l.customer(), k -> new ArrayList<>()).add(l.days()));
        index.forEach((name, days) -> show(name + days.stream().mapToInt(Integer::intValue).average().orElse(0)));
        Map<Plan, Function<Line, BigDecimal>> fees = Map.of(Plan.FREE, l -> BigDecimal.ZERO, Plan.TEAM, Line::total);
        show(fees.getOrDefault(Plan.LARGE, l -> l.price().negate()).andThen(BigDecimal::abs).apply(lines.get(2)));
        List<Predicate<Line>> rules = List.of(l -> l.days() > 7, l -> !l.tags().isEmpty());
        show(lines.stream().filter(rules.stream().reduce(l -> true, Predicate::and)).count());
        Result<String> result = new Result.Ok<>("abc");
        show(result.map(String::length).map(n -> n * 1.5) + " " + new Result.Failed<String>("no").map(String::length));
        show(Collections.max(lines, comparing(l -> l.total().doubleValue())).days());
        show(lines.stream().collect(groupingBy(Line::customer)).entrySet().stream().collect(toMap(e -> e.getKey(), e -> e.getValue().stream().map(Line::plan).collect(toCollection(() -> EnumSet.noneOf(Plan.class))))).get("ann"));
    }
}

package face;

import java.math.BigDecimal;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.joda.time.*;

/** Some days. It shares its name with a class of Joda's. */
public class Period {
    public enum Unit { DAY, WEEK }

    public static class TooLong extends IllegalStateException {
        public TooLong(int days) { super(days + " days"); }
    }

    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);
    public final LocalDate start;
    private final int days;

    public Period(LocalDate start, int days) {
        if (days > Rule.LIMIT) throw new TooLong(days);
        this.start = start;
        this.days = days;
    }

    public Period(LocalDate start, int count, Unit unit) {
        this(start, unit == Unit.WEEK ? 7 * count : count);
    }

    public org.joda.time.Period toJoda() { return org.joda.time.Period.days(days); }

    public List<LocalDate> pick(Rule rule) { return where(rule::applies); }

    public List<LocalDate> where(Predicate<LocalDate> test) {
        List<LocalDate> found = new ArrayList<>();
        for (int i = 0; i < days; i++) if (test.test(start.plusDays(i))) found.add(start.plusDays(i));
        return found;
    }

    public Map<Integer, List<Integer>> daysByWeek() {
        return where(day -> true).stream().collect(Collectors.groupingBy(
                LocalDate::getWeekOfWeekyear, TreeMap::new, Collectors.mapping(LocalDate::getDayOfMonth, Collectors.toList())));
    }

    /** @return the day, or null if there is none */
    public LocalDate first(Rule rule) { return pick(rule).stream().findFirst().orElse(null); }

    public Optional<Integer> weeks() { return days % 7 == 0 ? Optional.of(days / 7) : Optional.empty(); }

    public String name(Locale locale) { return start.toString("MMMM", locale); }

    public DateTime begin(DateTimeZone zone) { return start.toDateTimeAtStartOfDay(zone); }

    public static int sum(List<Integer> numbers) { return numbers.stream().mapToInt(Integer::intValue).sum(); }

    public static BigDecimal total(Map<String, BigDecimal> prices) { return prices.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add); }

    public static String kind(int value) { return "int"; }
    public static String kind(long value) { return "long"; }
    public static String kind(Object value) { return "Object"; }
}

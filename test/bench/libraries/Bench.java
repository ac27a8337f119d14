import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joda.time.*;
import org.joda.time.chrono.CopticChronology;
import org.joda.time.format.*;

/** The jobs of joda-time-ts.js on the JVM, timed as worker.js does it. Its argument is the file of inputs. */
public class Bench {
  record Row(long millis, long laterMillis, String iso, String patterned, String duration,
      int year, int month, int day, int earlyDay, int laterYear, int laterMonth, int laterDay) {
    static Row parse(String line) {
      String[] c = line.split("\t");
      int[] n = Arrays.stream(c, 5, c.length).mapToInt(Integer::parseInt).toArray();
      return new Row(Long.parseLong(c[0]), Long.parseLong(c[1]), c[2], c[3], c[4], n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
    }

    LocalDate date() { return new LocalDate(year, month, day); }
    LocalDate laterDate() { return new LocalDate(laterYear, laterMonth, laterDay); }
    Interval interval() { return new Interval(millis, laterMillis, UTC); }
  }

  record Pair<T>(T first, T second) {}

  record Job(int checksum, IntToDoubleFunction sample) {}

  static final DateTimeZone UTC = DateTimeZone.UTC;
  static final DateTimeZone NEW_YORK = DateTimeZone.forID("America/New_York");
  static final DateTimeZone PARIS = DateTimeZone.forID("Europe/Paris");
  static final DateTimeFormatter PATTERN = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");
  static final DateTimeFormatter TEXT = DateTimeFormat.forPattern("EEEE d MMMM yyyy").withLocale(Locale.ENGLISH);
  static final Chronology COPTIC = CopticChronology.getInstanceUTC();

  static List<Row> rows;
  static Object sink;

  public static void main(String[] args) throws Exception {
    rows = Files.readAllLines(Path.of(args[0])).stream().skip(1).map(Row::parse).toList();
    Job job = null;
    for (Scanner requests = new Scanner(System.in); requests.hasNext(); ) {
      if (requests.next().equals("load")) System.out.println((job = job(requests.next())).checksum);
      else System.out.println(job.sample.applyAsDouble(requests.nextInt()));
    }
  }

  static Row row(int index) { return rows.get(index % rows.size()); }
  static int dateNumber(int year, int month, int day) { return year * 10_000 + month * 100 + day; }

  static Job job(String name) {
    return switch (name) {
      case "parseIso" -> load(Bench::row, r -> DateTime.parse(r.iso), DateTime::getMillis);
      case "printIso" -> load(i -> new DateTime(row(i).millis, UTC), v -> v.toString(), v -> v);
      case "parsePattern" -> load(Bench::row, r -> PATTERN.parseLocalDateTime(r.patterned), v -> v.toDateTime(UTC).getMillis());
      case "printPattern" -> load(i -> new LocalDateTime(row(i).millis, UTC), v -> PATTERN.print(v), v -> v);
      case "addMonths" -> load(Bench::row, r -> r.date().plusMonths(7).getDayOfWeek(), v -> v);
      case "daysBetween" -> load(i -> new Pair<>(row(i).date(), row(i).laterDate()),
          p -> Days.daysBetween(p.first, p.second).getDays(), v -> v);
      case "zonedFields" -> load(Bench::row, r -> {
        DateTime v = new DateTime(r.millis, NEW_YORK);
        return v.getYear() + v.getMonthOfYear() + v.getDayOfMonth() + v.getHourOfDay();
      }, v -> v);
      case "zonedAddDays" -> load(i -> new DateTime(row(i).millis, NEW_YORK), v -> v.plusDays(100), DateTime::getMillis);
      case "period" -> load(i -> new Pair<>(row(i).date().withDayOfMonth(row(i).earlyDay), row(i).laterDate()),
          p -> new Period(p.first, p.second, PeriodType.yearMonthDay()),
          v -> dateNumber(v.getYears(), v.getMonths(), v.getDays()));
      case "parseDuration" -> load(Bench::row, r -> Period.parse(r.duration), v -> v.toStandardDuration().getMillis());
      case "overlap" -> load(i -> new Pair<>(row(i).interval(), row(i + 1).interval()), p -> {
        Interval overlap = p.first.overlap(p.second);
        return overlap == null ? 0 : overlap.toDurationMillis();
      }, v -> v);
      case "weekDate" -> load(i -> row(i).date(), v -> v.getWeekyear() * 100 + v.getWeekOfWeekyear(), v -> v);
      case "coptic" -> load(Bench::row, r -> {
        LocalDate v = new LocalDate(r.millis, COPTIC);
        return dateNumber(v.getYear(), v.getMonthOfYear(), v.getDayOfMonth());
      }, v -> v);
      case "printText" -> load(i -> row(i).date(), v -> TEXT.print(v), v -> v);
      case "sort" -> load(
          i -> IntStream.range(i, i + 32).mapToObj(j -> new DateTime(row(j).millis, UTC)).toArray(DateTime[]::new),
          values -> {
            DateTime[] sorted = values.clone();
            Arrays.sort(sorted);
            return sorted;
          },
          values -> Arrays.stream(values).map(v -> "" + v.getMillis()).collect(Collectors.joining(",")));
      case "startOfDay" -> load(i -> new DateTime(row(i).millis, PARIS), v -> v.withTimeAtStartOfDay(), DateTime::getMillis);
      default -> throw new IllegalArgumentException("Unknown job: " + name);
    };
  }

  static <I, R> Job load(IntFunction<I> prepare, Function<I, R> run, Function<R, Object> read) {
    List<I> inputs = IntStream.range(0, rows.size()).mapToObj(prepare).toList();
    String results = inputs.stream().map(run).map(read).map(String::valueOf).collect(Collectors.joining("\n"));
    return new Job(results.hashCode(), millis -> sample(inputs, run, millis));
  }

  static <I, R> double sample(List<I> inputs, Function<I, R> run, int millis) {
    long start = System.nanoTime();
    int passes = 0;
    do {
      for (int i = 0; i < inputs.size(); i++) sink = run.apply(inputs.get(i));
      passes++;
    } while (System.nanoTime() - start < millis * 1_000_000L);
    return (double) (System.nanoTime() - start) / passes / inputs.size();
  }
}

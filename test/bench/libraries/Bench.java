import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joda.time.*;
import org.joda.time.chrono.*;
import org.joda.time.format.*;

/** The jobs of joda-time-ts.js on the JVM, timed as worker.js does it. Its argument is the file of inputs. */
public class Bench {
  record Row(long millis, long laterMillis, String iso, String patterned, String duration,
      String isoDate, String isoTime, String worded,
      int year, int month, int day, int earlyDay, int laterYear, int laterMonth, int laterDay, int hour, int minute) {
    static Row parse(String line) {
      String[] c = line.split("\t");
      int[] n = Arrays.stream(c, 8, c.length).mapToInt(Integer::parseInt).toArray();
      return new Row(Long.parseLong(c[0]), Long.parseLong(c[1]), c[2], c[3], c[4], c[5], c[6], c[7],
          n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]);
    }

    LocalDate date() { return new LocalDate(year, month, day); }
    LocalDate laterDate() { return new LocalDate(laterYear, laterMonth, laterDay); }
    Pair<LocalDate> dates() { return new Pair<>(new LocalDate(year, month, earlyDay), laterDate()); }
    Pair<Instant> instants() { return new Pair<>(new Instant(millis), new Instant(laterMillis)); }
    LocalDateTime local() { return new LocalDateTime(millis, UTC); }
    DateTime inNewYork() { return new DateTime(millis, NEW_YORK); }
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
  static final DateTimeFormatter WORDED = DateTimeFormat.forPattern("d MMM yyyy").withLocale(Locale.ENGLISH);
  static final Chronology ISLAMIC = IslamicChronology.getInstanceUTC();
  static final Chronology BUDDHIST = BuddhistChronology.getInstanceUTC();
  static final Chronology ISO = ISOChronology.getInstanceUTC();
  static final Partial FRIDAY_13 = new Partial(DateTimeFieldType.dayOfWeek(), 5).with(DateTimeFieldType.dayOfMonth(), 13);
  static final Duration THOUSAND_DAYS = Duration.standardDays(1000);
  static final Period DATE_PERIOD = Period.parse("P1Y2M3D");
  static final Period TIME_PERIOD = Period.parse("P1Y2M3DT4H");

  static List<Row> rows;
  static Object sink;

  public static void main(String[] args) throws Exception {
    rows = Files.readAllLines(Path.of(args[0])).stream().skip(1).map(Row::parse).toList();
    Map<String, Job> jobs = new HashMap<>();
    for (Scanner requests = new Scanner(System.in); requests.hasNext(); ) {
      boolean isLoad = requests.next().equals("load");
      Job job = jobs.computeIfAbsent(requests.next(), Bench::job);
      if (isLoad) System.out.println(job.checksum);
      else System.out.println(job.sample.applyAsDouble(requests.nextInt()));
    }
  }

  static Row row(int index) { return rows.get(index % rows.size()); }
  static int dateNumber(int year, int month, int day) { return year * 10_000 + month * 100 + day; }
  static int fields(LocalDate date) { return dateNumber(date.getYear(), date.getMonthOfYear(), date.getDayOfMonth()); }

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
      case "period" -> load(i -> row(i).dates(),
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
      case "parseDate" -> load(Bench::row, r -> LocalDate.parse(r.isoDate), Bench::fields);
      case "printDate" -> load(i -> row(i).date(), v -> v.toString(), v -> v);
      case "parseTime" -> load(Bench::row, r -> LocalTime.parse(r.isoTime), v -> v.getMillisOfDay() / 1000);
      case "addToTime" -> load(Bench::row, r -> {
        LocalTime v = new LocalTime(r.hour, r.minute).plusMinutes(95);
        return v.getHourOfDay() * 60 + v.getMinuteOfHour();
      }, v -> v);
      case "addToLocal" -> load(i -> row(i).local(), v -> v.plusHours(30).minusWeeks(2), v -> fields(v.toLocalDate()));
      case "yearMonth" -> load(Bench::row, r -> {
        YearMonth v = new YearMonth(r.year, r.month).plusMonths(14);
        return v.getYear() * 100 + v.getMonthOfYear();
      }, v -> v);
      case "monthDay" -> load(Bench::row, r -> new MonthDay(r.month, r.earlyDay).toLocalDate(r.laterYear), Bench::fields);
      case "partial" -> load(i -> row(i).date(), v -> FRIDAY_13.isMatch(v), v -> v);
      case "addDuration" -> load(i -> row(i).instants(), p -> p.first.plus(THOUSAND_DAYS).isAfter(p.second), v -> v);
      case "mutable" -> load(Bench::row, r -> {
        MutableDateTime v = new MutableDateTime(r.millis, UTC);
        v.setDayOfMonth(15);
        v.addHours(5);
        return v.getMillis();
      }, v -> v);
      case "singleField" -> load(Bench::row,
          r -> Hours.hours(r.hour).plus(Hours.hours(r.day)).toStandardMinutes().getMinutes(), v -> v);
      case "durationHours" -> load(i -> row(i).instants(),
          p -> new Duration(p.first, p.second).multipliedBy(3).getStandardHours(), v -> v);
      case "endOfMonth" -> load(i -> row(i).date(), v -> v.dayOfMonth().withMaximumValue(), Bench::fields);
      case "startOfWeek" -> load(i -> row(i).date(), v -> v.withDayOfWeek(1), Bench::fields);
      case "dayOfYear" -> load(i -> row(i).date(), v -> v.getDayOfYear(), v -> v);
      case "floorHour" -> load(i -> row(i).inNewYork(), v -> v.hourOfDay().roundFloorCopy(), DateTime::getMillis);
      case "withTime" -> load(i -> new DateTime(row(i).millis, PARIS), v -> v.withTime(9, 30, 0, 0), DateTime::getMillis);
      case "monthsBetween" -> load(i -> row(i).dates(), p -> Months.monthsBetween(p.first, p.second).getMonths(), v -> v);
      case "yearsBetween" -> load(i -> row(i).dates(), p -> Years.yearsBetween(p.first, p.second).getYears(), v -> v);
      case "hoursBetween" -> load(i -> new Pair<>(row(i).inNewYork(), new DateTime(row(i).laterMillis, NEW_YORK)),
          p -> Hours.hoursBetween(p.first, p.second).getHours(), v -> v);
      case "addPeriod" -> load(i -> row(i).dates().first, v -> v.plus(DATE_PERIOD), Bench::fields);
      case "addPeriodZoned" -> load(
          i -> new DateTime(row(i).year, row(i).month, row(i).earlyDay, row(i).hour, row(i).minute, NEW_YORK),
          v -> v.plus(TIME_PERIOD), DateTime::getMillis);
      case "printPeriod" -> load(i -> new Period(row(i).hour, row(i).laterMonth % 11 + 1, 0, row(i).day, 0, 0, 0, 0),
          v -> v.toString(), v -> v);
      case "normalize" -> load(Bench::row, r -> {
        Period v = Period.minutes(r.day * r.hour).normalizedStandard();
        return v.getHours() * 100 + v.getMinutes();
      }, v -> v);
      case "localToZoned" -> load(i -> row(i).local(), v -> v.toDateTime(NEW_YORK), DateTime::getMillis);
      case "zonedToLocal" -> load(i -> row(i).inNewYork(), v -> v.toLocalDate(), Bench::fields);
      case "changeZone" -> load(i -> row(i).inNewYork(), v -> v.withZone(PARIS).getHourOfDay(), v -> v);
      case "zonedFromFields" -> load(Bench::row,
          r -> new DateTime(r.year, r.month, r.day, r.hour, r.minute, PARIS), DateTime::getMillis);
      case "printZoned" -> load(i -> row(i).inNewYork(), v -> v.toString(), v -> v);
      case "parseText" -> load(Bench::row, r -> WORDED.parseLocalDate(r.worded), Bench::fields);
      case "monthName" -> load(i -> row(i).date(), v -> v.monthOfYear().getAsText(Locale.ENGLISH), v -> v);
      case "contains" -> load(i -> new Instant[] { row(i).instants().first, row(i).instants().second, new Instant(row(i + 1).millis) },
          three -> new Interval(three[0], three[1]).contains(three[2]), v -> v);
      case "islamic" -> load(i -> new LocalDate(row(i).millis, ISLAMIC), v -> v.plusMonths(7), Bench::fields);
      case "buddhist" -> load(Bench::row,
          r -> new DateTime(r.year + 543, r.month, r.day, 0, 0, BUDDHIST).withChronology(ISO).getYear(), v -> v);
      case "compare" -> load(i -> new Pair<>(row(i).date(), row(i + 1).date()),
          p -> p.first.isBefore(p.second) || p.first.equals(p.second), v -> v);
      case "refuse" -> load(Bench::row, r -> {
        try {
          new LocalDate(r.year, 2, 30);
          return 0;
        } catch (IllegalFieldValueException e) {
          return 1;
        }
      }, v -> v);
      case "fromDate" -> load(i -> new Date(row(i).millis), v -> new DateTime(v), DateTime::getMillis);
      case "toDate" -> load(i -> row(i).inNewYork(), v -> v.toDate(), Date::getTime);
      case "nullZone" -> load(i -> row(i).date(), v -> v.toDateTimeAtStartOfDay(null), DateTime::getMillis);
      case "bigint" -> load(Bench::row, r -> new Instant(r.millis), Instant::getMillis);
      case "tag" -> load(i -> row(i).date(), v -> v.toString("d MMMM yyyy", Locale.forLanguageTag("fr")), v -> v);
      case "zoneId" -> load(i -> row(i).inNewYork(), v -> v.withZone(DateTimeZone.forID("Asia/Tokyo")).getHourOfDay(), v -> v);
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

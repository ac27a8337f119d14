package one;

import java.io.IOException;
import java.io.StringWriter;
import java.util.*;
import java.util.stream.Collectors;
import org.joda.time.*;
import org.joda.time.base.AbstractPartial;
import org.joda.time.chrono.*;
import org.joda.time.convert.*;
import org.joda.time.field.DelegatedDateTimeField;
import org.joda.time.format.*;

/** Java that leans on the package: its overloads, exceptions, JDK values, and classes to extend. */
public class OneJoda {
    static final DateTimeZone PARIS = DateTimeZone.forID("Europe/Paris");

    static void show(Object value) {
        System.out.println(value);
    }

    static void overloads() {
        long small = 5;
        MutablePeriod period = new MutablePeriod(small);
        show(period);
        DateTimeField hours = ISOChronology.getInstanceUTC().hourOfDay();
        show(hours.getAsText(small * 3600000, Locale.US) + " " + hours.getAsText(7, Locale.US));
        DateTimeField month = ISOChronology.getInstanceUTC().monthOfYear();
        show(month.getAsText(small, Locale.US) + " " + month.getAsText(5, Locale.US));
        Object zone = PARIS;
        try {
            show(new DateTime(zone));
        } catch (IllegalArgumentException error) {
            show(error.getMessage());
        }
        Object millis = 86400000L;
        show(new DateTime(millis, PARIS));
        DateTime start = new DateTime(0L, (DateTimeZone) PARIS);
        show(start.plus((ReadablePeriod) null) + " " + start.toString((String) null));
        show(new DateTimeFormatterBuilder().appendLiteral('x').appendLiteral("yz").toFormatter().print(0L));
        show(new Duration(Long.MAX_VALUE).minus(1).getMillis());
    }

    static void exceptions() {
        try {
            new LocalDate(2023, 2, 30);
        } catch (IllegalFieldValueException error) {
            show(error.getFieldName() + " " + (error.getUpperBound().intValue() + 1) + " " + error);
        }
        try {
            Days.MAX_VALUE.plus(1);
        } catch (ArithmeticException | IllegalStateException error) {
            show(error);
        }
        try {
            new LocalDate(2023, 1, 1).isBefore(new LocalTime(1, 2));
        } catch (RuntimeException error) {
            show(error.getClass().getName());
        }
    }

    static void jdkValues() throws IOException {
        DateTime noon = new DateTime(2024, 2, 29, 12, 0, PARIS);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.FRANCE);
        show(noon.toString("EEEE d MMMM") + " " + DateTimeFormat.fullDate().withLocale(new Locale("de")).getLocale());
        Locale.setDefault(before);
        show(DateTimeZone.getAvailableIDs().stream().filter(id -> id.startsWith("Europe/Pa")).collect(Collectors.toList()));
        List<DateTimeFieldType> fields = new ArrayList<>(List.of(DateTimeFieldType.year(), DateTimeFieldType.era()));
        show(ISODateTimeFormat.forFields(fields, true, false).print(noon) + " " + fields);
        Calendar calendar = noon.toGregorianCalendar();
        calendar.add(Calendar.MONTH, 1);
        show(new DateTime(calendar).getMillis() + " " + noon.toDate().getTime() + " " + PARIS.toTimeZone().getID());
        StringBuilder builder = new StringBuilder("at ");
        ISODateTimeFormat.date().printTo(builder, noon);
        StringWriter writer = new StringWriter();
        ISODateTimeFormat.time().printTo(writer, noon);
        show(builder.reverse() + " " + writer);
        List<DateTime> times = Arrays.asList(noon, noon.plusYears(1), noon.minusHours(1));
        times.sort(DateTimeComparator.getInstance().reversed().thenComparing(Object::toString));
        show(times + " " + new TreeSet<>(times).first() + " " + new HashSet<>(times));
        times.sort(DateTimeComparator.getTimeOnlyInstance().thenComparing(DateTimeComparator.getInstance()));
        show(times);
        DateTime.Property property = noon.monthOfYear();
        show(property instanceof DateTime.Property ? property.roundFloorCopy() : null);
    }

    static class SummerAllYear extends DateTimeZone {
        SummerAllYear() {
            super("Summer");
        }

        public String getNameKey(long instant) { return "SUM"; }
        public int getOffset(long instant) { return 7200000; }
        public int getStandardOffset(long instant) { return 3600000; }
        public boolean isFixed() { return true; }
        public long nextTransition(long instant) { return instant; }
        public long previousTransition(long instant) { return instant; }
        public boolean equals(Object other) { return other instanceof SummerAllYear; }

        @Override
        public String getName(long instant, Locale locale) {
            return "[" + super.getName(instant, locale) + "]";
        }
    }

    public static class Quarter extends AbstractPartial {
        public int size() { return 1; }
        public int getValue(int index) { return 4; }
        public Chronology getChronology() { return ISOChronology.getInstanceUTC(); }
        protected DateTimeField getField(int index, Chronology chronology) { return chronology.monthOfYear(); }

        @Override
        public String toString() {
            return "Q2 " + super.toString().startsWith("one.");
        }
    }

    static class Roman implements DateTimePrinter, DateTimeParser {
        public int estimatePrintedLength() { return 2; }
        public int estimateParsedLength() { return 2; }
        public void printTo(StringBuffer out, long instant, Chronology chronology, int offset, DateTimeZone zone, Locale locale) {
            out.append("I".repeat(chronology.monthOfYear().get(instant)));
        }
        public void printTo(java.io.Writer out, long instant, Chronology chronology, int offset, DateTimeZone zone, Locale locale) throws IOException {
            out.write("I".repeat(chronology.monthOfYear().get(instant)));
        }
        public void printTo(StringBuffer out, ReadablePartial partial, Locale locale) { out.append('?'); }
        public void printTo(java.io.Writer out, ReadablePartial partial, Locale locale) throws IOException { out.write('?'); }
        public int parseInto(DateTimeParserBucket bucket, String text, int position) {
            bucket.saveField(DateTimeFieldType.monthOfYear(), text.length() - position);
            return text.length();
        }
    }

    /** Has the name of one of Joda's classes, and of one of its overloads. */
    static class Weeks {
        long plus(long amount) { return amount + 1; }
    }

    static void subclasses() {
        DateTime summer = new DateTime(0L, new SummerAllYear());
        show(summer + " " + summer.toString("zzzz", Locale.US) + " " + summer.plusDays(1).toLocalDate());
        show(summer.withFields(new Quarter()) + " " + new Quarter() + " " + new Quarter().compareTo(new Quarter()));
        Roman roman = new Roman();
        DateTimeFormatter format = new DateTimeFormatterBuilder().appendYear(4, 4).append(roman, roman).toFormatter();
        show(format.print(summer.plusMonths(2)) + " " + format.parseLocalDate("2001II"));
        DateTimeField doubled = new DelegatedDateTimeField(ISOChronology.getInstanceUTC().dayOfMonth()) {
            @Override
            public long add(long instant, int value) { return super.add(instant, 2 * value); }
        };
        show(doubled.add(0L, 1) + " " + doubled.add(0L, 1L));
        DateTimeUtils.setCurrentMillisProvider(() -> 1234L);
        show(DateTime.now(PARIS));
        DateTimeUtils.setCurrentMillisSystem();
        class WeeksConverter extends AbstractConverter implements InstantConverter, DurationConverter {
            public Class<?> getSupportedType() { return Weeks.class; }
            public long getDurationMillis(Object value) { return 9; }
            @Override
            public long getInstantMillis(Object value, Chronology chronology) { return ((Weeks) value).plus(6); }
        }
        ConverterManager.getInstance().addInstantConverter(new WeeksConverter());
        ConverterManager.getInstance().addDurationConverter(new WeeksConverter());
        show(new Instant(new Weeks()) + " " + new Duration(new Weeks()));
    }

    public static void main(String[] args) throws IOException {
        DateTimeZone.setDefault(DateTimeZone.UTC);
        overloads();
        exceptions();
        jdkValues();
        subclasses();
    }
}

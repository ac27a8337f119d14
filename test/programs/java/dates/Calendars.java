package dates;

import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** Fields to instants and back: over gaps, overlaps, the cutover and the start of the era. */
public class Calendars {

    static final int[] FIELDS = {Calendar.ERA, Calendar.YEAR, Calendar.MONTH, Calendar.DAY_OF_MONTH, Calendar.DAY_OF_YEAR,
        Calendar.DAY_OF_WEEK, Calendar.AM_PM, Calendar.HOUR, Calendar.HOUR_OF_DAY, Calendar.MINUTE, Calendar.SECOND,
        Calendar.MILLISECOND};

    static void show(Calendar calendar) {
        StringBuilder line = new StringBuilder(calendar.getTimeInMillis() + ":");
        for (int field : FIELDS) line.append(" ").append(calendar.get(field));
        System.out.println(line);
    }

    public static void main(String[] args) {
        int[][] times = {{2020, 1, 29, 23, 59}, {2020, 2, 8, 2, 30}, {2020, 10, 1, 1, 30}, {2021, 13, 31, 25, -1},
            {1899, 11, 31, 12, 0}, {1582, 9, 4, 0, 0}, {1582, 9, 10, 0, 0}, {1582, 9, 15, 0, 0}, {1500, 1, 29, 6, 0},
            {1, 0, 1, 0, 0}, {0, 11, 31, 0, 0}, {-44, 2, 15, 0, 0}, {12000, 6, 1, 0, 0}};
        for (String id : new String[] {"UTC", "America/New_York"}) {
            for (int[] time : times) {
                Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(id));
                calendar.clear();
                calendar.set(time[0], time[1], time[2], time[3], time[4]);
                show(calendar);
            }
        }

        TimeZone utc = TimeZone.getTimeZone("UTC");
        for (long cutover : new long[] {-6857222400000L, -8000000000000000L, 8000000000000000L}) {
            GregorianCalendar calendar = new GregorianCalendar(utc);
            calendar.setGregorianChange(new Date(cutover));
            System.out.println(calendar.getGregorianChange().getTime());
            for (long millis : new long[] {-6857222400001L, -6857222400000L, -70000000000000L, 1600000000123L}) {
                calendar.setTimeInMillis(millis);
                show(calendar);
            }
        }

        Calendar calendar = Calendar.getInstance(utc, Locale.UK);
        calendar.setTime(new Date(1600000000123L));
        calendar.set(Calendar.ERA, GregorianCalendar.BC);
        show(calendar);
        calendar.set(Calendar.ERA, GregorianCalendar.AD);
        calendar.set(Calendar.MILLISECOND, 1999);
        show(calendar);
        calendar.setTimeZone(TimeZone.getTimeZone("Asia/Kolkata"));
        show(calendar);
        calendar.clear();
        show(calendar);

        Calendar thai = Calendar.getInstance(utc, new Locale("th", "TH"));
        thai.setTimeInMillis(1600000000123L);
        System.out.println(calendar.getClass().getName() + " " + thai.getClass().getName());
        show(thai);
        thai.set(Calendar.YEAR, 2500);
        show(thai);

        Calendar first = new GregorianCalendar(2020, Calendar.MAY, 5, 6, 7, 8);
        System.out.println(first.equals(new GregorianCalendar(2020, Calendar.APRIL, 35, 6, 7, 8)) + " "
                + first.equals(new GregorianCalendar(2020, Calendar.MAY, 5)));
    }
}

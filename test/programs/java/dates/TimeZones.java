package dates;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** The JDK's zones: ids, offsets and daylight time. */
public class TimeZones {

    /** 1880, January and July of 1975 and of 2020, and either side of New York's and of London's change in 2020. */
    static final long[] INSTANTS = {-2840140800000L, 158976000000L, 174614400000L, 1579046400000L, 1594771200000L,
        1583650799999L, 1583650800000L, 1603587599999L, 1603587600000L};

    static void show(TimeZone zone) {
        StringBuilder line = new StringBuilder(zone.getID() + " " + zone.getRawOffset() + " " + zone.getDSTSavings() + " "
                + zone.useDaylightTime() + ":");
        for (long instant : INSTANTS) {
            line.append(" ").append(zone.getOffset(instant) / 60000).append(zone.inDaylightTime(new Date(instant)) ? "d" : "");
        }
        System.out.println(line.append(" ").append(zone.getOffset(1, 2020, Calendar.JULY, 1, Calendar.WEDNESDAY, 0)));
    }

    public static void main(String[] args) {
        String[] ids = {"UTC", "GMT", "Europe/London", "Europe/Paris", "America/New_York", "US/Pacific", "Asia/Tokyo",
            "Asia/Kolkata", "Australia/Sydney", "Etc/GMT+5", "PST", "JST", "GMT+1", "GMT-08:00", "GMT+0530", "GMT+530",
            "GMT-0", "GMT+24", "GMT+01:60", "GMT+1:5", "europe/paris", "Nowhere/Land", "+01:00", ""};
        for (String id : ids) show(TimeZone.getTimeZone(id));

        show(new SimpleTimeZone(19800000, "Fixed"));
        show(new SimpleTimeZone(0, "Last", Calendar.MARCH, -1, Calendar.SUNDAY, 3600000,
                Calendar.OCTOBER, -1, Calendar.SUNDAY, 7200000));
        show(new SimpleTimeZone(-18000000, "Counted", Calendar.MARCH, 2, Calendar.SUNDAY, 7200000,
                Calendar.NOVEMBER, 1, Calendar.SUNDAY, 7200000));
        show(new SimpleTimeZone(-18000000, "AfterAndBefore", Calendar.MARCH, 8, -Calendar.SUNDAY, 7200000,
                Calendar.OCTOBER, -26, -Calendar.SATURDAY, 0));
        show(new SimpleTimeZone(36000000, "Southern", Calendar.OCTOBER, 4, 0, 0, Calendar.APRIL, 5, 0, 0, 1800000));

        TimeZone paris = TimeZone.getTimeZone("Europe/Paris");
        TimeZone copy = (TimeZone) paris.clone();
        System.out.println(paris.equals(copy) + " " + paris.equals(TimeZone.getTimeZone("Europe/Berlin")));
        copy.setID("Renamed");
        copy.setRawOffset(7200000);
        show(copy);
        show(paris);

        System.out.println(TimeZone.getTimeZone("America/New_York").getDisplayName(true, TimeZone.LONG, Locale.US));
        System.out.println(TimeZone.getTimeZone("America/New_York").getDisplayName(false, TimeZone.SHORT, Locale.US));
        System.out.println(TimeZone.getTimeZone("GMT-3:30").getDisplayName(false, TimeZone.LONG, Locale.US));

        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(paris);
        TimeZone.getDefault().setID("A copy");
        System.out.println(TimeZone.getDefault().getID());
        TimeZone.setDefault(before);
    }
}

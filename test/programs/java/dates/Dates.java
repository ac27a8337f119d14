package dates;

import java.util.Date;
import java.util.HashSet;
import java.util.Set;
import java.util.TimeZone;

/** A Date's fields in the default zone, and its behaviour as an object. */
@SuppressWarnings("deprecation")
public class Dates {

    static void show(Date date) {
        System.out.println(date.getTime() + ": " + date.getYear() + " " + date.getMonth() + " " + date.getDate() + " "
                + date.getDay() + " " + date.getHours() + " " + date.getMinutes() + " " + date.getSeconds() + " "
                + date.toString());
    }

    public static void main(String[] args) {
        TimeZone before = TimeZone.getDefault();
        for (String id : new String[] {"UTC", "America/New_York", "GMT+05:45"}) {
            TimeZone.setDefault(TimeZone.getTimeZone(id));
            show(new Date(-1));
            show(new Date(1600000000123L));
            show(new Date(120, 1, 29));
            show(new Date(120, 2, 8, 2, 30));
            show(new Date(120, 10, 1, 1, 30, 59));
            show(new Date(99, 14, -3, 49, 0));
            show(new Date(5, 0, 1));
        }
        TimeZone.setDefault(before);

        Date early = new Date(-5000000000L);
        Date late = new Date(5000000000L);
        System.out.println(early.before(late) + " " + early.after(late) + " " + early.compareTo(late) + " "
                + late.compareTo(early) + " " + early.hashCode() + " " + late.hashCode());
        Date copy = (Date) early.clone();
        System.out.println(copy.equals(early) + " " + (copy == early));
        copy.setTime(5000000000L);
        Set<Object> set = new HashSet<Object>();
        set.add(late);
        System.out.println(set.contains(copy) + " " + set.contains(early));
        Object object = late;
        System.out.println(object.getClass().getName() + " " + (object instanceof Date) + " " + (object instanceof Comparable));
    }
}

package billing;

import java.util.HashSet;
import java.util.Set;
import org.joda.time.DateTimeConstants;
import org.joda.time.LocalDate;
import org.joda.time.MonthDay;

/** The days on which nothing falls due: weekends, and the same few days of every year. */
public final class Holidays {
    private final Set<MonthDay> yearly;

    public Holidays(Set<MonthDay> yearly) {
        this.yearly = new HashSet<>(yearly);
    }

    public boolean isWorkingDay(LocalDate day) {
        return day.getDayOfWeek() < DateTimeConstants.SATURDAY && !yearly.contains(new MonthDay(day));
    }

    /** The day itself, or else the next working day. */
    public LocalDate rollForward(LocalDate day) {
        while (!isWorkingDay(day)) {
            day = day.plusDays(1);
        }
        return day;
    }
}

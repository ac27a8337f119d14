package face;

import org.joda.time.LocalDate;

/** Picks days. */
public interface Rule {
    int LIMIT = 31;

    boolean applies(LocalDate day);

    static Rule weekday(int weekday) {
        return day -> day.getDayOfWeek() == weekday;
    }
}

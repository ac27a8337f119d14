package billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.joda.time.Days;
import org.joda.time.LocalDate;

/** Monthly billing in arrears. */
public final class Billing {
    private static final int DAYS_TO_PAY = 14;

    private Billing() {}

    /** The last day of the month that lies so many months after the date. */
    public static LocalDate due(LocalDate date, int months) {
        return date.plusMonths(months).dayOfMonth().withMaximumValue();
    }

    /** One invoice for each calendar month. A part of a month is charged by its days. */
    public static List<Invoice> invoices(LocalDate start, LocalDate end, BigDecimal monthly, Holidays holidays) {
        var invoices = new ArrayList<Invoice>();
        for (LocalDate from = start; from.isBefore(end); from = due(from, 0).plusDays(1)) {
            LocalDate nextMonth = due(from, 0).plusDays(1);
            LocalDate to = nextMonth.isBefore(end) ? nextMonth : end;
            BigDecimal amount = monthly
                    .multiply(BigDecimal.valueOf(Days.daysBetween(from, to).getDays()))
                    .divide(BigDecimal.valueOf(from.dayOfMonth().getMaximumValue()), 2, RoundingMode.HALF_EVEN);
            invoices.add(new Invoice(from, to, holidays.rollForward(to.plusDays(DAYS_TO_PAY)), amount));
        }
        return invoices;
    }
}

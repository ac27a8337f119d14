package billing;

import java.math.BigDecimal;
import org.joda.time.LocalDate;

/** What is owed for the days from {@code start} up to {@code end}, which is left out. */
public record Invoice(LocalDate start, LocalDate end, LocalDate due, BigDecimal amount) {
    public Invoice {
        if (!start.isBefore(end)) {
            throw new IllegalArgumentException("An invoice needs at least one day: " + start + " to " + end);
        }
    }
}

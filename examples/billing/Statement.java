import billing.Billing;
import billing.Holidays;
import billing.Invoice;
import java.math.BigDecimal;
import java.util.Set;
import org.joda.time.LocalDate;
import org.joda.time.MonthDay;

/** The back end's use of the rules. src/statement.ts is the front end's, and both print statement.txt. */
public class Statement {
    public static void main(String[] args) {
        var holidays = new Holidays(Set.of(new MonthDay(1, 15), new MonthDay(12, 25)));
        var start = LocalDate.parse("2023-11-20");
        for (Invoice invoice : Billing.invoices(start, new LocalDate(2024, 3, 9), new BigDecimal("49.90"), holidays)) {
            System.out.println(invoice.start() + " " + invoice.amount() + " due " + invoice.due());
        }
        System.out.println(Billing.due(start, 3));
        try {
            new Invoice(start, start, start, BigDecimal.ONE);
        } catch (IllegalArgumentException error) {
            System.out.println(error.getMessage());
        }
    }
}

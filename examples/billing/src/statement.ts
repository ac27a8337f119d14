import { IllegalArgumentException, LocalDate, MonthDay } from "joda-time-ts";
import { Billing, Holidays, Invoice } from "./rules/index.ts";

const holidays = new Holidays([new MonthDay(1, 15), new MonthDay(12, 25)]);
const start = LocalDate.parse("2023-11-20");
for (const invoice of Billing.invoices(start, new LocalDate(2024, 3, 9), "49.90", holidays)) {
  console.log(`${invoice.start()} ${invoice.amount()} due ${invoice.due()}`);
}
console.log(`${Billing.due(start, 3)}`);
try {
  console.log(new Invoice(start, start, start, "1"));
} catch (error) {
  if (!(error instanceof IllegalArgumentException)) throw error;
  console.log(error.message);
}

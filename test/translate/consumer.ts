// A user's program. The test puts it beside the translation of java/, checks its types and runs it.
import { DateTimeZone, IllegalStateException, LocalDate, Period as JodaPeriod } from "joda-time-ts";
import { Callbacks, Main, Period, Rule } from "./rules/index.ts";

function failure(work: () => unknown): string {
  try {
    return `no failure: ${work()}`;
  } catch (error) {
    return `${(error as Error).name}: ${(error as Error).message.split("\n")[0]}`;
  }
}

function caught(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

const start = new LocalDate(2024, 2, 26);
const unit: Period.Unit = Period.Unit.WEEK;
const period = new Period(start, 2, unit);
const mondays: LocalDate[] = [...period.pick(Rule.weekday(1))];
const asJoda: JodaPeriod = period.toJoda();
const week: number[] = [...period.daysByWeek().get(9)!];
const tooLong = caught(() => new Period(start, 40));
export const released: (args: string[]) => void = Main.main$;

class Short extends Period {
  constructor() {
    super(start, 1);
  }
}

console.log(
  JSON.stringify({
    values: [mondays, mondays[0] instanceof LocalDate, asJoda.equals(JodaPeriod.days(14)), period.start, Period.EPOCH],
    enums: [Period.Unit.values().map((each) => each.name()), Period.Unit.valueOf("WEEK") === unit],
    interfaces: [
      Rule.LIMIT,
      Rule.weekday(1).applies(start),
      period.first((day) => day.getDayOfMonth() === 1),
      period.first({ applies: () => false })?.getYear(),
      period.where((day) => day.getMonthOfYear() === 2).size(),
    ],
    collections: [
      week,
      Period.sum([1, 2]),
      Period.sum(period.daysByWeek().get(9)!),
      Period.total({ a: "0.10", b: "0.20" }).toPlainString(),
      Period.total(new Map([["a", 5n]])).scale(),
      period.weeks().get(),
      new Short().weeks().isPresent(),
    ],
    jdk: [period.name("fr"), period.begin(DateTimeZone.forID("Asia/Tokyo"))],
    overloads: [Period.kind(1), Period.kind(1n), Period.kind("1"), new Callbacks.Length().apply("ab", 1)],
    exceptions: [tooLong instanceof Period.TooLong, tooLong instanceof IllegalStateException],
    refusals: [
      // @ts-expect-error: text is no date
      failure(() => new Period("2024-01-01", 3)),
      failure(() => new Period(start, 1.5)),
      // @ts-expect-error: text is no number
      failure(() => Period.sum(["1"])),
      // @ts-expect-error: a number is no exact decimal
      failure(() => Period.total({ a: 0.1 })),
      // @ts-expect-error: text is no boolean
      failure(() => period.where(() => "yes")),
    ],
  }),
);

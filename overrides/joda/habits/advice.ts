// What to write instead of `new LocalDate({ year, month, day })`.
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { typeName } from "../../runtime/face/refuse.ts";

/** The first that matches the class's name holds. */
const PARAMETERS: readonly (readonly [RegExp, string])[] = [
  [/DateTime/, "year, month, day, hour, minute"],
  [/Date|YearMonthDay/, "year, month, day"],
  [/Time/, "hour, minute, second"],
  [/YearMonth/, "year, month"],
  [/MonthDay/, "month, day"],
  [/Period/, "years, months, weeks, days, hours, minutes, seconds, millis"],
  [/Interval/, "start, end"],
  [/Instant|Duration/, "millis"],
];

/** The error, with advice if it says that no converter takes an object of JavaScript's. */
export function withAdvice(error: unknown, type: Function, argument: unknown): unknown {
  if (!(error instanceof IllegalArgumentException) || !/^No \w+ converter/.test(error.message)) return error;
  const name = typeName(type);
  const [, parameters] = PARAMETERS.find(([pattern]) => pattern.test(name)) ?? [];
  const tag = Object.prototype.toString.call(argument);
  let advice: string;
  if (tag.includes("Temporal.") && "fromTemporal" in type) advice = `${name}.fromTemporal(value)`;
  else if (parameters && error.message.endsWith("java.lang.Object")) advice = `new ${name}(${parameters})`;
  else return error;
  return new IllegalArgumentException(`${error.message}. ${name} takes no object of fields: write ${advice}`);
}

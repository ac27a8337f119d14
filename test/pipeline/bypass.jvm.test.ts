/** The review of fast paths on Joda-Time itself. It needs no JDK, but is too slow for `npm test`. */
import { expect, test } from "vitest";
import { javaSources, overridesFor, reviewLibrary, standInsOf } from "../../transpiler/build/library.ts";
import { parseAll } from "../../transpiler/compiler/parse/index.ts";
import { memberKey } from "../../transpiler/compiler/resolve/member-key.ts";
import { currentLibrary } from "../../transpiler/obtain/index.ts";
import { declarationsOf } from "../../transpiler/patch/bypass/declarations.ts";
import { mentionsIn } from "../../transpiler/patch/bypass/mentions.ts";
import { recordOf } from "../../transpiler/patch/bypass/record.ts";
import { doubtsOf } from "../../transpiler/patch/bypass/review.ts";
import { tiesOf } from "../../transpiler/patch/bypass/ties.ts";
import { treatmentBy } from "../../transpiler/patch/match.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { plain } from "../speed/twins.ts";

const library = await currentLibrary();
const { declarations, ties, doubts, record, compiled } = reviewLibrary(library);
const [overrides, standIns] = [overridesFor(projectRoot, library.version), standInsOf(projectRoot)];
const short = (title) => title.replace(/^org\.joda\.time\.([a-z]+\.)?/, "");
const pieceOf = new Map(Array.from(declarations.values(), (piece) => [short(piece.title), piece]));

/** Puts an empty statement into each method, and gives for each fast path the members that then keep it out. */
function afterEditing(names) {
  const units = new Map(compiled.map(({ unit }) => [unit.file.path, unit]));
  for (const { path, text } of javaSources(library)) {
    const own = names.map((name) => pieceOf.get(name)).filter(({ owner }) => owner.unit.file.path === path);
    const places = own.map(({ member, java }) =>
      member.kind === "method"
        ? member.syntax.span.start + java.search(/(?<=\)[^(){]*\{)/)
        : member.syntax.span.end - 1,
    );
    const edited = places.sort((a, b) => b - a).reduce((java, at) => `${java.slice(0, at)};${java.slice(at)}`, text);
    if (own.length > 0) units.set(path, parseAll([{ path, text: edited }], [])[0]);
  }
  const after = declarationsOf([...units.values()], standIns, treatmentBy(overrides));
  const found = doubtsOf(
    tiesOf(mentionsIn(projectRoot, overrides), overrides, after, compiled),
    after,
    recordOf(library, declarations, {}),
  );
  return new Map(found.map(({ tie, changes }) => [short(tie.title), [...changes.keys()].map(short)]));
}

function everydayWork({
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  ISODateTimeFormat,
  LocalDate,
  LocalDateTime,
  Period,
}) {
  const date = new LocalDate(2024, 2, 29);
  for (const zone of ["UTC", "Europe/Paris", "America/Sao_Paulo", "+05:30"].map((id) => DateTimeZone.forID(id))) {
    for (const time of [new DateTime(1999, 12, 31, 23, 59, zone), new DateTime(4_000_000_000_000, zone)]) {
      for (const value of [time, time.toLocalDate(), time.toLocalDateTime()]) {
        for (const field of [
          "Year",
          "MonthOfYear",
          "DayOfMonth",
          "DayOfWeek",
          "DayOfYear",
          "Weekyear",
          "WeekOfWeekyear",
        ]) {
          value[`with${field}`](value[`get${field}`]());
        }
        for (const unit of ["Years", "Months", "Weeks", "Days"])
          value[`plus${unit}`](13)[`minus${unit}`](2).compareTo(value);
        value.constructor.parse(value.toString()).equals(value);
        value.toString("EEE d MMM yyyy");
      }
      for (const format of [ISODateTimeFormat.dateTime(), DateTimeFormat.forPattern("yyyy-MM-dd HH:mm")]) {
        for (const parse of ["parseMillis", "parseLocalDate", "parseDateTime"])
          format.withZone(zone)[parse](format.print(time));
      }
      time.plusHours(time.getHourOfDay()).withTimeAtStartOfDay().withZoneRetainFields(DateTimeZone.UTC);
      Days.daysBetween(date, time.toLocalDate());
      Period.parse(new Period(date, time.toLocalDate()).toString());
      new LocalDateTime(2024, 6, 1, 12, 0).toDateTime(zone).plus(new Period(time, time.plusDays(400)));
    }
  }
}

/** For each fast path, the members that really run in its place. The call graph has no part in this. */
function observe() {
  const seen = new Map();
  const running = [];
  const paths = new Set(ties.map(({ title }) => short(title)));
  for (const member of compiled.flatMap(({ constructors, methods }) => [...constructors, ...methods])) {
    const type = plain[member.owner.targetName];
    const holder = member.isStatic ? type : type?.prototype;
    if (!member.syntax?.body || !holder || !Object.hasOwn(holder, member.targetName)) continue;
    const [name, original] = [short(`${member.owner.binaryName}.${memberKey(member)}`), holder[member.targetName]];
    if (overrides.some((each) => each.kind === "replace" && short(`${each.className}.${each.name}`) === name)) continue;
    holder[member.targetName] = function (...args) {
      running.push(name);
      for (const path of running) if (paths.has(path)) seen.set(path, (seen.get(path) ?? new Set()).add(name));
      try {
        return original.apply(this, args);
      } finally {
        running.pop();
      }
    };
  }
  // The first round also initialises classes, which a fast path does not bypass.
  everydayWork(plain);
  seen.clear();
  everydayWork(plain);
  return seen;
}

test.runIf(library.hash === record.library.hash)(
  "the record is of the reviewed library, and leaves nothing out",
  () => {
    expect(doubts.map(({ tie }) => tie.title)).toEqual([]);
    expect(record.hashes).toEqual(recordOf(library, declarations, {}).hashes);
  },
);

test("an edit of any member that runs in place of a fast path leaves that path out", () => {
  const seen = observe();
  const edited = [...new Set([...seen.values()].flatMap((names) => [...names]))];
  const found = afterEditing(edited);
  const missed = [...seen].flatMap(([path, names]) =>
    [...names].filter((name) => !found.get(path)?.includes(name)).map((name) => `${path} hides ${name}`),
  );
  console.log(`${edited.length} members edited, beneath ${seen.size} of ${ties.length} fast paths`);
  expect(missed).toEqual([]);
  expect(edited).toEqual(
    expect.arrayContaining([
      "DateTimeFormatterBuilder$TimeZoneOffset.parseInto(DateTimeParserBucket,CharSequence,int)",
      "DateTimeFormatterBuilder$Fraction.parseInto(DateTimeParserBucket,CharSequence,int)",
      "FormatUtils.appendPaddedInteger(Appendable,int,int)",
      "LocalDate.LocalDate(int,int,int,Chronology)",
      "GregorianChronology.isLeapYear(int)",
      "BasicGJChronology.getMonthOfYear(long,int)",
      "DateTimeParserBucket.computeMillis(boolean,CharSequence)",
    ]),
  );
});

test("an edit elsewhere leaves every fast path in", () => {
  const elsewhere = ["Interval.gap(ReadableInterval)", "Hours.toStandardWeeks()", "YearMonth.toInterval()"];
  expect(afterEditing(elsewhere)).toEqual(new Map());
});

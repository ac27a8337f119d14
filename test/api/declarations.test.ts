import { fileURLToPath } from "node:url";
import * as joda from "joda-time-ts";
import { Project } from "ts-morph";
import { describe, expect, test } from "vitest";

const file = new Project({ skipLoadingLibFiles: true }).addSourceFileAtPath(
  fileURLToPath(new URL("../../dist/api.d.cts", import.meta.url)),
);

test("the exported values are the declared ones", () => {
  const declared = [...file.getClasses(), ...file.getVariableDeclarations(), ...file.getFunctions()].filter(
    (each) => each.hasExportKeyword?.() ?? true,
  );
  expect(Object.keys(joda).sort()).toEqual(declared.map((each) => each.getName()).sort());
});

test("every declared method and static field exists", () => {
  const classes = [
    ...file.getClasses().map((each) => [each, joda[each.getName()]]),
    ...file
      .getModules()
      .flatMap((outer) => outer.getClasses().map((each) => [each, joda[outer.getName()][each.getName()]])),
  ].filter(([declaration]) => declaration.getName() !== "JavaObject");
  const missing = classes.flatMap(([declaration, type]) =>
    [...declaration.getMethods().filter((method) => !method.isAbstract()), ...declaration.getStaticProperties()]
      .filter((member) => (member.isStatic() ? type : type?.prototype)?.[member.getName()] === undefined)
      .map((member) => `${declaration.getName()}.${member.getName()}`),
  );
  expect(classes.length).toBeGreaterThan(130);
  expect(missing).toEqual([]);
});

test("no internal name shows", () => {
  const code = file.getFullText().replace(/\/\*\*[^]*?\*\//g, "");
  expect(code.match(/\w*\$\w+|\w+\$|\b_\w+|\b[A-Z][a-z]\w*_[A-Z][a-z]\w*|\bany\b/g)).toBe(null);
});

test("each overload has its parameter names and Javadoc", () => {
  const overloads = file
    .getClass("DateTime")
    .getMethods()
    .filter((method) => method.getName() === "plus");
  expect(overloads.map((method) => method.getText())).toEqual([
    "plus(duration: number | bigint): DateTime;",
    "plus(duration: ReadableDuration | null): DateTime;",
    "plus(period: ReadablePeriod | null): DateTime;",
    "plus(periodOrDuration: ReadablePeriod | number | bigint | ReadableDuration | null): DateTime;",
  ]);
  for (const method of overloads.slice(0, 3))
    expect(method.getJsDocs()[0].getText()).toMatch(/@param[^]*@throws ArithmeticException/);
  expect(file.getClass("DateMidnight").getJsDocs()[0].getText()).toContain("@deprecated");
});

describe("the declared types hold at run time", () => {
  const now = new joda.DateTime(1e12, joda.DateTimeZone.forID("Europe/Paris"));
  const samples = [
    ...[
      "DateTime",
      "MutableDateTime",
      "DateMidnight",
      "Instant",
      "LocalDate",
      "LocalTime",
      "LocalDateTime",
      "YearMonth",
      "MonthDay",
      "YearMonthDay",
      "TimeOfDay",
    ].map((name) => () => new joda[name](now)),
    ...["Period", "MutablePeriod", "Duration"].map((name) => () => new joda[name](5)),
    ...["Interval", "MutableInterval"].map((name) => () => new joda[name](0, 5)),
    ...["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"].map((name) => () => joda[name].ONE),
    () => new joda.Partial(),
    () => now.getZone(),
    () => now.getChronology(),
    () => now.era(),
    () => now.era().getField(),
    () => now.toLocalDate().year(),
    () => joda.PeriodType.days(),
    () => joda.DateTimeFieldType.era(),
    () => joda.DateTimeFormat.forPattern("yyyy"),
    () => joda.ISOPeriodFormat.standard(),
    () => new joda.DateTimeFormatterBuilder(),
    () => new joda.PeriodFormatterBuilder(),
    () => new joda.DateTimeParserBucket(0, null, null),
    () => new joda.IllegalFieldValueException("day", 5, 0, 1),
  ];
  const declarations = new Map([
    ...file.getClasses().map((each) => [joda[each.getName()], each]),
    ...file
      .getModules()
      .flatMap((outer) => outer.getClasses().map((each) => [joda[outer.getName()][each.getName()], each])),
  ]);

  /** The public methods as an editor shows them: each name from the nearest class that declares it. */
  function methodsOf(type) {
    if (!type) return [];
    const own = declarations.get(type)?.getInstanceMethods() ?? [];
    const names = new Set(own.map((method) => method.getName()));
    const inherited = methodsOf(Object.getPrototypeOf(type)).filter((method) => !names.has(method.getName()));
    return [...own, ...inherited].filter((method) => method.getScope() === "public");
  }

  function fits(value, type) {
    if (type.includes(" | ")) return type.split(" | ").some((each) => fits(value, each));
    if (type.endsWith("[]")) return Array.isArray(value) && value.every((each) => fits(each, type.slice(0, -2)));
    if (type === "null" || value === null) return type === "null" && value === null;
    const declared = type.split(".").reduce((outer, name) => outer?.[name], joda);
    if (declared) return value instanceof declared;
    return (
      typeof value ===
      ({ Long: "number", void: "undefined" }[type] ?? (/^(number|string|boolean)$/.test(type) ? type : "object"))
    );
  }

  function attempt(make, method, ...args) {
    try {
      return { value: make()[method.getName()](...args) };
    } catch (error) {
      return { error };
    }
  }

  const calls = samples.flatMap((make) => methodsOf(make().constructor).map((method) => ({ make, method })));
  const title = ({ make, method }) => `${make().constructor.name}: ${method.getText()}`;

  test("a method without parameters returns what it declares", () => {
    const tried = calls.filter(
      ({ method }) => method.getParameters().length === 0 && method.getName() !== "toTemporal",
    );
    const wrong = tried.filter(({ make, method }) => {
      const { value, error } = attempt(make, method);
      return error ? !(error instanceof joda.RuntimeException) : !fits(value, method.getReturnTypeNode().getText());
    });
    expect(tried.length).toBeGreaterThan(700);
    expect(wrong.map(title)).toEqual([]);
  });

  test("a sole parameter that is declared to take null does", () => {
    const tried = calls.filter(({ method }) => /^\w+\(\w+: [^,]* \| null\)/.test(method.getText()));
    const wrong = tried.filter(({ make, method }) => {
      const { error } = attempt(make, method, null);
      return error instanceof TypeError || error instanceof joda.NullPointerException || /null/.test(error?.message);
    });
    expect(tried.length).toBeGreaterThan(250);
    expect(wrong.map(title)).toEqual([]);
  });
});

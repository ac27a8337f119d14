// An instance of every exported class that has any. Each row is how to make one, and a use that gives text.
const joda = require("joda-time-ts");

const { DateTime, DateTimeFieldType, DateTimeZone, DurationFieldType, ISOChronology, LocalDate, Period } = joda;
const MILLIS = 1_706_698_800_000;
const paris = () => DateTimeZone.forID("Europe/Paris");
const noon = () => new DateTime(MILLIS, paris());
const iso = () => ISOChronology.getInstance(paris());
const year = () => iso().year();
const hours = () => ISOChronology.getInstanceUTC().hours();

const each = (makers, use) => makers.map((make) => [make, use]);
const named = (names, make) => names.split(" ").map((name) => () => make(joda[name]));

const chronologies = [
  ...named("ISOChronology GregorianChronology JulianChronology GJChronology", (type) => type.getInstance(paris())),
  ...named("BuddhistChronology CopticChronology EthiopicChronology IslamicChronology", (type) =>
    type.getInstance(paris()),
  ),
  ...named("LenientChronology StrictChronology", (type) => type.getInstance(iso())),
  () => joda.LimitChronology.getInstance(iso(), null, new DateTime(2e12, paris())),
  () => joda.ZonedChronology.getInstance(ISOChronology.getInstanceUTC(), paris()),
];

const values = [
  ...each(
    [
      ...named("DateTime DateMidnight", (type) => new type(noon())),
      ...chronologies.map((make) => () => new DateTime(MILLIS, make())),
    ],
    (value) => value.plus(Period.months(6)).toLocalDate(),
  ),
  ...each(
    named("LocalDate LocalDateTime LocalTime YearMonth MonthDay YearMonthDay TimeOfDay", (type) => new type(noon())),
    (value) => value.plus(Period.months(1)).toDateTime(noon()),
  ),
  [
    () => new joda.Partial(new LocalDate(2024, 1, 31)),
    (value) => value.getFormatter().print(value.plus(Period.days(1))),
  ],
  [() => new joda.Instant(MILLIS), (value) => value.plus(1)],
  [() => new joda.Duration(MILLIS), (value) => value.plus(1)],
  [() => Period.days(1), (value) => value.plusHours(1)],
  [() => new Period(5, joda.PeriodType.time().withHoursRemoved()), (value) => value.getPeriodType().getName()],
  [() => new joda.Interval(0, MILLIS, paris()), (value) => value.toPeriod()],
  ...each(
    named("Years Months Weeks Days Hours Minutes Seconds", (type) => type.ONE.plus(49)),
    (value) => value.plus(1),
  ),
  ...each(
    [
      ...named("DateTime MutableDateTime DateMidnight LocalDate LocalDateTime YearMonth YearMonthDay", (type) =>
        new type(noon()).year(),
      ),
      ...named("LocalTime TimeOfDay", (type) => new type(noon()).hourOfDay()),
    ],
    (property) => property.getAsText("en"),
  ),
  ...each(
    [paris, () => DateTimeZone.UTC, () => DateTimeZone.forOffsetHours(2)],
    (zone) => `${zone.getOffset(0)} ${noon().withZone(zone)}`,
  ),
  [() => joda.PeriodType.days(), (type) => `${type.getName()} ${new Period(0, MILLIS, type)}`],
  [() => new joda.Locale("en", "GB"), (locale) => `${locale.hashCode()} ${locale.toLanguageTag()}`],
  [() => joda.DateTimeComparator.getInstance(DateTimeFieldType.year()), (order) => order.compare(0, noon())],
  ...each(
    [
      () => new joda.PreciseDurationField(DurationFieldType.days(), 5),
      () => new joda.ScaledDurationField(hours(), DurationFieldType.days(), 24),
      () => joda.MillisDurationField.INSTANCE,
    ],
    (field) => field.add(0, 2),
  ),
];

/** Each use changes the object. */
const mutables = [
  [() => noon().toMutableDateTime(), (value) => (value.addDays(1), value)],
  [() => new joda.MutablePeriod(5), (value) => (value.addDays(1), value)],
  [() => new joda.MutableInterval(0, 5, iso()), (value) => (value.setEndMillis(value.getEndMillis() + 1), value)],
  ...each(
    named("StringBuilder StringBuffer", (type) => new type("a")),
    (text) => text.append("b"),
  ),
  [
    () => new joda.DateTimeFormatterBuilder().appendPattern("yyyy"),
    (builder) => builder.appendLiteral("!").toFormatter().print(noon()),
  ],
  [
    () => new joda.PeriodFormatterBuilder().appendDays(),
    (builder) => builder.appendLiteral("!").toFormatter().print(Period.days(2)),
  ],
  [
    () => new joda.DateTimeZoneBuilder().setFixedSavings("A", 0),
    (builder) => builder.toDateTimeZone("Ship", true).getNameKey(0),
  ],
];

/** Those whose `equals` goes by identity. */
const others = [
  ...each(chronologies, (chronology) => new DateTime(MILLIS, chronology).plusDays(1).toLocalDate()),
  [() => DateTimeFieldType.year(), (type) => new joda.YearMonth(2024, 1).get(type)],
  [() => DurationFieldType.days(), (type) => Period.days(2).get(type)],
  [() => joda.RoundingMode.HALF_UP, (mode) => new joda.Duration(5).dividedBy(2, mode)],
  ...each(
    [
      () => joda.DateTimeFormat.forPattern("EEE d MMM yyyy ZZZ").withLocale("en"),
      () => joda.ISODateTimeFormat.dateTime().withZone(paris()),
      () => new joda.DateTimeFormatterBuilder().appendYear(4, 4).toFormatter().withZoneUTC(),
    ],
    (format) => format.parseMillis(format.print(noon())),
  ),
  ...each([() => joda.ISOPeriodFormat.standard(), () => joda.PeriodFormat.wordBased("pl")], (format) =>
    format.parsePeriod(format.print(Period.days(22))),
  ),
  [() => new joda.DateTimeParserBucket(0, iso(), "en", null, 2000), (bucket) => bucket.computeMillis()],
  ...each(
    [
      year,
      () => ISOChronology.getInstanceUTC().monthOfYear(),
      () => new joda.OffsetDateTimeField(year(), 3),
      () => new joda.DelegatedDateTimeField(year()),
      () => new joda.DividedDateTimeField(year(), DateTimeFieldType.centuryOfEra(), 100),
      () => new joda.RemainderDateTimeField(year(), DateTimeFieldType.yearOfCentury(), 100),
      () => new joda.PreciseDateTimeField(DateTimeFieldType.millisOfDay(), iso().millis(), hours()),
      () => new joda.ZeroIsMaxDateTimeField(iso().hourOfDay(), DateTimeFieldType.clockhourOfDay()),
      ...named("SkipDateTimeField SkipUndoDateTimeField", (type) => new type(iso(), year())),
      () => joda.LenientDateTimeField.getInstance(year(), iso()),
      () =>
        joda.StrictDateTimeField.getInstance(
          Object.assign(new joda.DelegatedDateTimeField(year()), { isLenient: () => true }),
        ),
    ],
    (field) => `${field.get(MILLIS)} ${field.getMinimumValue()}`,
  ),
  [() => new joda.DecoratedDurationField(hours(), DurationFieldType.hours()), (field) => field.add(0, 2)],
  [() => joda.UnsupportedDurationField.getInstance(DurationFieldType.eras()), (field) => field.getName()],
  [() => joda.UnsupportedDateTimeField.getInstance(DateTimeFieldType.era(), hours()), (field) => field.add(0, 2)],
  [
    () => joda.ConverterManager.getInstance(),
    (manager) => manager.getInstantConverter("").getInstantMillis("2024", iso()),
  ],
  [
    () => joda.ConverterManager.getInstance().getInstantConverter(""),
    (converter) => converter.getInstantMillis("2024", iso()),
  ],
  ...each(
    [() => DateTimeZone.getProvider(), () => new joda.UTCProvider()],
    (provider) => `${provider.getZone("Asia/Tokyo")} ${provider.getAvailableIDs().contains("UTC")}`,
  ),
  [() => new joda.JodaTimePermission("DateTimeZone.setDefault"), (permission) => permission.getName()],
  [() => new joda.DefaultNameProvider(), (names) => names.getShortName("en", "Europe/Paris", "CET")],
];

const errors = each(
  Object.values(joda)
    .filter((type) => type === joda.Throwable || type.prototype instanceof joda.Throwable)
    .map((type) => () => (type === joda.IllegalFieldValueException ? new type("day", "x") : new type("wrong"))),
  (error) => error.getMessage(),
);

const rows = (list) =>
  list.map(([make, use]) => ({ make, use: (value) => String(use(value)), name: make().getClass().getName() }));

module.exports = { values: rows(values), mutables: rows(mutables), others: rows(others), errors: rows(errors) };

/** Why the suite does not notice a fault of the default seed, by the fault's id. */
export const SURVIVORS: Readonly<Record<string, string>> = {
  "RemainderDateTimeField._getDivided: >= to > #1":
    "A gap in the suite: the branches differ only for the value 0, and no test depends on that case.",
  "DateTimeFormat._parseToken: + to - #5":
    "A gap in the suite: the bounds check matters only when a pattern ends in a lone quote, and none does.",
  "Period.plus$ReadablePeriod: statement dropped #2":
    "A gap in the suite: no test checks the sum with a period that has months.",
  "DateTimeComparator.compare: condition negated #1":
    "Same results: the dispatcher's short cut and its general path both end in the one overload.",
  "PeriodType.forFields$: statement dropped #21":
    "Same results: without the refusal from the cache, the method works out the same refusal again.",
  "JulianChronology.withZone$: statement dropped #1":
    "Same results: getInstance, which is called next, also takes the default zone for null.",
  "PeriodFormatterBuilder_Literal.constructor: statement dropped #1":
    "Same results: every read of the class's one static field initialises the class itself.",
  "ZoneInfoCompiler.compile$: + to - #1":
    "A gap in the suite: the step of the loop over links never runs, because no test compiles a link.",
};

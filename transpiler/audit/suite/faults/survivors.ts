/** The faults that no test can catch, because they change no behaviour. By id, with the proof. */
export const HARMLESS: Readonly<Record<string, string>> = {
  "DateTimeComparator.compare: condition negated #1":
    "It only chooses between the dispatcher's short cut and its general path, and both end in the one overload.",
  "PeriodType.forFields$: statement dropped #21":
    "The dropped refusal repeats a cached list. Without it the method works out that list again from the same key, and throws the same message.",
  "JulianChronology.withZone$: statement dropped #1":
    "A null zone goes on to getInstance, which takes the default zone too and gives the one cached instance for it.",
  "PeriodFormatterBuilder_Literal.constructor: statement dropped #1":
    "The dropped call initialises the class. Its initialiser only sets one static field, and every read of that initialises the class itself.",
};

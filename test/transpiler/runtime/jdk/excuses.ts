/** What is not compared with the JVM, and why. An excuse that no member needs fails the comparison too. */
export const EXCUSES = [
  [
    /^java\.(security\.|lang\.(SecurityManager|ClassLoader|Thread#|reflect\.(Method|Constructor)#))|Class#(getClassLoader|getMethod|getConstructor|forName)/,
    "There are no class loaders, threads or reflection. These serve Joda's own needs, and its suite tests them.",
  ],
  [
    /^java\.io\.(File(?!NotFound)|Object(In|Out)putStream#)|ResourceBundle#/,
    "There is no file system, class path or serialization.",
  ],
  [/System#(?!arraycopy|lineSeparator)|Integer#getInteger/, "It reads or changes the state of the host."],
  [
    /Math#random|Random#new\(\)|UUID#randomUUID|#shuffle\(java.util.List\)|Date#new\(\)|Calendar#(getInstance|new)\(((java.util.TimeZone|java.util.Locale))?\)/,
    "Its result is random, or the present time.",
  ],
  [/Math#(a?(sin|cos|tan)|exp|log|pow|cbrt|hypot)/, "Java lets it differ in the last place between platforms."],
  [/Raw(Int|Long)Bits/, "JavaScript does not keep the bits of a NaN."],
  [/StackTrace|^java\.lang\.ref\./, "Stack traces and garbage collection are unspecified."],
  [
    /^java\.text\.|^sun\.|SimpleTimeZone#|TimeZone#(getDisplayName|getAvailable|set(ID|Raw)|getOffset\(int)|Locale#(getAvailable|getDisplay)/,
    "Its data is the host's. test/locales and Joda's suite compare it.",
  ],
  [/#parallel/, "The JVM would run the callbacks in any order. Here it is the sequential stream."],
  [
    /Record#|(Enum|TimeUnit|RoundingMode)#new|ThreadLocal#initialValue/,
    "Only translated subclasses call it. The programs in test/programs do.",
  ],
  [
    /(Format\w*|MissingResource)Exception#new/,
    "The stand-in is given the whole message, and the JDK's class its parts.",
  ],
  [/Collections#synchronized/, "It gives its argument, since there is one thread."],
  [/Class#get(Superclass|Interfaces)/, "The JDK's classes have fewer supertypes here."],
  [/(EnumMap|Calendar|MathContext)#hashCode/, "It rests on identity or on the zone's data."],
  [/Enumeration#/, "Only resource bundles and permissions give one."],
  [/#getClass\(|Object#clone/, "The JDK's hidden classes have other names, and `clone` is protected."],
];

/** Methods whose results are unspecified on these receivers. */
const UNSPECIFIED =
  /^(java.util.(Gregorian)?Calendar|java.util.TimeZone|java.util.regex.Matcher|java.util.Comparator|java.util.Spliterator) \S+#(toString|hashCode)|(ClassNotFound|InInitializer|InvocationTarget)\S+ \S+#initCause/;

const known = new Map();
export function isExcused(signature, receiver = signature.split("#")[0]) {
  const key = `${receiver} ${signature}`;
  if (!known.has(key)) known.set(key, UNSPECIFIED.test(key) || EXCUSES.some(([pattern]) => pattern.test(signature)));
  return known.get(key);
}

/** What follows these is not compared: a Date's fields are JavaScript's before 1900, and a cutover is a single day here. */
export const LAST = /GregorianChange/;

/** Their text is unspecified. */
export const OPAQUE = ["java.util.Comparator"];

/** The JVM shuffles these sets and maps in each run, so only what does not depend on the order is compared. */
export const UNORDERED = /util\.(Set|Map)#(of|ofEntries|copyOf)\(|#toUnmodifiable(Set|Map)/;
export const ORDER_FREE =
  /^(size|isEmpty|contains(Key|Value)?|get|getOrDefault|add|put|putIfAbsent|remove|clear|merge|replace|equals|hashCode)$/;

/** A stand-in may stop with an error that names its limit. */
export const NAMED_LIMIT = /^!java.lang.UnsupportedOperationException: .*(not supported|supports only|Calendar cannot)/;

/** Differences that docs/stand-ins.md lists. Each is applied to both answers, of the members that its last pattern matches. */
export const TOLERATED = [
  // Which of two wordings the JVM uses depends on the size of the numbers, or of an array that is not seen.
  [/BigInteger divide by zero/, "/ by zero"],
  [/(ArrayIndexOutOfBoundsException): (arraycopy|Index -\d|Array index out of range)[^|]*/, "$1"],
  [/(IndexOutOfBoundsException): Range[^|]* (?=\|)/, "$1 "],
  [/(NoSuchElementException): java.lang.IndexOut[^|]* (?=\|)/, "$1 "],
  [/(For input string)[^|]*/, "$1", /BigInteger#new/],
  // The JDK's hidden classes have other names.
  [/(ClassCastException): class \S*(\$|Mapping|Entry)[^|]*/, "$1"],
  // When a stream calls a collector's supplier, among its other callbacks, is unspecified.
  [/;/g, "", /Stream#collect/],
  // Zone names are the host's.
  [/(\d\d:\d\d:\d\d) \S+ /, "$1 ", /Date#toString/],
];

import java.io.*;
import java.lang.reflect.Method;
import java.text.*;
import java.util.*;

/**
 * Answers each line of a kind and a language tag with a line of tab-separated text. It asks Joda-Time when that is on
 * the class path, and otherwise makes the calls that Joda-Time would. It compiles on Java 8.
 */
public class LocaleText {
  static final String STYLES = "FLMS";
  static final Method JODA_SYMBOLS = joda("DateTimeUtils", "getDateFormatSymbols", Locale.class);
  static final Method JODA_PATTERN = joda("format.DateTimeFormat", "patternForStyle", String.class, Locale.class);

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, "UTF-8");
    for (String line; (line = in.readLine()) != null; ) {
      String[] question = line.split(" ");
      // The mark tells an answer from whatever else the JVM's options make it print.
      out.print("=" + String.join("\t", answer(question[0], Locale.forLanguageTag(question[1]))) + "\n");
    }
  }

  static List<String> answer(String kind, Locale locale) throws Exception {
    List<String> fields = new ArrayList<>();
    switch (kind) {
      case "locales":
        for (Locale each : Locale.getAvailableLocales()) {
          fields.add(String.join(",", each.getLanguage(), each.getScript(), each.getCountry(), each.getVariant()));
        }
        return fields;
      case "countries":
        return Arrays.asList(Locale.getISOCountries());
      case "names":
        DateFormatSymbols symbols = symbols(locale);
        fields.addAll(Arrays.asList(symbols.getMonths()).subList(0, 12));
        fields.addAll(Arrays.asList(symbols.getShortMonths()).subList(0, 12));
        fields.addAll(Arrays.asList(symbols.getWeekdays()).subList(1, 8));
        fields.addAll(Arrays.asList(symbols.getShortWeekdays()).subList(1, 8));
        fields.addAll(Arrays.asList(symbols.getEras()).subList(0, 2));
        fields.addAll(Arrays.asList(symbols.getAmPmStrings()).subList(0, 2));
        return fields;
      case "patterns":
        for (int date = 0; date < 4; date++) fields.add(pattern(date, -1, locale));
        for (int time = 0; time < 4; time++) fields.add(pattern(-1, time, locale));
        for (int both = 0; both < 16; both++) fields.add(pattern(both / 4, both % 4, locale));
        return fields;
      case "digits":
        return Arrays.asList(String.valueOf(DecimalFormatSymbols.getInstance(locale).getZeroDigit()));
      case "zones-alone":
        // A collection empties the JVM's caches of names, given the flags in jvm.ts. The first only ages them.
        System.gc();
        Thread.sleep(2);
        System.gc();
        // Joda reads the English names before any others.
        symbols(Locale.ENGLISH).getZoneStrings();
        return answer("zones", locale);
      case "zones":
        for (String[] row : symbols(locale).getZoneStrings()) {
          for (int i = 0; i < 5; i++) fields.add(row[i] == null ? "-" : row[i]);
        }
        return fields;
      default:
        throw new IllegalArgumentException(kind);
    }
  }

  static DateFormatSymbols symbols(Locale locale) throws Exception {
    if (JODA_SYMBOLS != null) return (DateFormatSymbols) JODA_SYMBOLS.invoke(null, locale);
    return DateFormatSymbols.getInstance(locale);
  }

  static String pattern(int date, int time, Locale locale) throws Exception {
    if (JODA_PATTERN != null) return (String) JODA_PATTERN.invoke(null, letter(date) + letter(time), locale);
    DateFormat format =
        time < 0
            ? DateFormat.getDateInstance(date, locale)
            : date < 0 ? DateFormat.getTimeInstance(time, locale) : DateFormat.getDateTimeInstance(date, time, locale);
    return ((SimpleDateFormat) format).toPattern();
  }

  static String letter(int style) {
    return style < 0 ? "-" : STYLES.substring(style, style + 1);
  }

  static Method joda(String className, String name, Class<?>... parameters) {
    try {
      return Class.forName("org.joda.time." + className).getMethod(name, parameters);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}

import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.*;

/** Prints the JDK's root and English text, in lines of a variant, a zone id or "text", and the fields. */
public class EnglishText {
  public static void main(String[] args) {
    print("root", Locale.ROOT);
    print("en", Locale.ENGLISH);
    Set<String> countries = new TreeSet<>(Arrays.asList(Locale.getISOCountries()));
    for (Locale locale : Locale.getAvailableLocales()) {
      if (locale.getLanguage().equals("en") && !locale.getCountry().isEmpty()) countries.add(locale.getCountry());
    }
    for (String country : countries) print(country, new Locale("en", country));
  }

  static void print(String variant, Locale locale) {
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
    List<String> fields = new ArrayList<>();
    fields.addAll(Arrays.asList(symbols.getMonths()).subList(0, 12));
    fields.addAll(Arrays.asList(symbols.getShortMonths()).subList(0, 12));
    fields.addAll(Arrays.asList(symbols.getWeekdays()).subList(1, 8));
    fields.addAll(Arrays.asList(symbols.getShortWeekdays()).subList(1, 8));
    fields.addAll(Arrays.asList(symbols.getEras()));
    fields.addAll(Arrays.asList(symbols.getAmPmStrings()).subList(0, 2));
    for (int style = 0; style < 4; style++) fields.add(pattern(DateFormat.getDateInstance(style, locale)));
    for (int style = 0; style < 4; style++) fields.add(pattern(DateFormat.getTimeInstance(style, locale)));
    for (int style = 0; style < 4; style++) {
      String both = pattern(DateFormat.getDateTimeInstance(style, style, locale));
      fields.add(both.substring(fields.get(42 + style).length(), both.length() - fields.get(46 + style).length()));
    }
    System.out.println(variant + "\ttext\t" + String.join("\t", fields));
    for (String[] row : symbols.getZoneStrings()) {
      System.out.println(variant + "\t" + String.join("\t", Arrays.asList(row).subList(0, 5)));
    }
  }

  static String pattern(DateFormat format) {
    return ((SimpleDateFormat) format).toPattern();
  }
}

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.joda.time.*;
import org.joda.time.format.*;

/** Answers the questions of questions.ts with Joda-Time, a line each. answers.ts does the same with the port. */
public class Answers {
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.US);
    DateTimeZone.setDefault(DateTimeZone.UTC);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      String[] parts = line.split("\t");
      List<String> answers = new ArrayList<>();
      for (int i = 4; i < parts.length; i++) {
        try {
          answers.add(answer(Locale.forLanguageTag(parts[0]), parts[1], parts[2], parts[3], parts[i]));
        } catch (RuntimeException e) {
          answers.add("!" + e.getClass().getSimpleName());
        }
      }
      System.out.println(String.join("|", answers));
    }
  }

  static String answer(Locale locale, String action, String format, String zone, String input) {
    if (action.equals("pattern")) return DateTimeFormat.patternForStyle(format, locale);
    if (action.equals("words")) {
      PeriodFormatter words = PeriodFormat.wordBased(locale);
      String text = words.print(Period.parse(input));
      return text + "=" + words.parsePeriod(text);
    }
    DateTimeFormatter formatter =
        (format.matches("[-FLMS]{2}") ? DateTimeFormat.forStyle(format) : DateTimeFormat.forPattern(format))
            .withLocale(locale)
            .withZone(DateTimeZone.forID(zone))
            .withPivotYear(2000);
    String text = formatter.print(Instant.parse(input));
    if (action.equals("print")) return text;
    if (action.equals("parse-upper")) text = text.toUpperCase(locale);
    if (action.equals("parse-lower")) text = text.toLowerCase(locale);
    return Long.toString(formatter.parseMillis(text) / 1000);
  }
}

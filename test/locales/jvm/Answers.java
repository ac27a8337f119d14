import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.joda.time.*;
import org.joda.time.format.*;

/** Answers the questions of questions.ts with Joda-Time, a line each. answers.ts does the same with the port. */
public class Answers {
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    DateTimeZone.setDefault(DateTimeZone.UTC);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    String lastTag = "";
    for (String line; (line = in.readLine()) != null; ) {
      String[] parts = line.split("\t");
      if (parts[1].equals("print-alone") && !parts[0].equals(lastTag)) {
        forgetNames();
        lastTag = parts[0];
      }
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

  /** As for `zones-alone` in the recorder's LocaleText.java. */
  static void forgetNames() throws InterruptedException {
    System.gc();
    Thread.sleep(2);
    System.gc();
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
    if (action.startsWith("print")) return text;
    if (action.equals("parse-upper")) text = text.toUpperCase(locale);
    if (action.equals("parse-lower")) text = text.toLowerCase(locale);
    return Long.toString(formatter.parseMillis(text) / 1000);
  }
}

package optimized;

import java.util.HashMap;
import java.util.Map;

/** Caches and throws, beside static fields that the linker makes variables. */
public class ColdPaths {
  static Map<String, String> greetings = new HashMap<>();
  static String shared;
  String name = "Ada";
  String own;
  int made;

  String greeting(String language) {
    String text = greetings.get(language);
    if (text == null) {
      String word = language.equals("fr") ? "Bonjour" : "Hello";
      text = word + ", " + name + " (made as number " + ++made + " for " + language + ")";
      greetings.put(language, text);
    }
    return text;
  }

  String assignsTwoVariables() {
    String text = own;
    int cost = 0;
    if (text == null) {
      text = "a text that is long enough for its making to be worth moving: " + name + ", " + made;
      own = text;
      cost = 5;
    }
    return text + " " + cost;
  }

  static String failsHalfway() {
    String text = shared;
    try {
      if (text == null) {
        text = "a text that is long enough for its making to be worth moving, and is assigned before the fault";
        shared = text.substring(500);
      }
    } catch (RuntimeException e) {
      return "kept " + text;
    }
    return text;
  }

  int limited(int value, int limit) {
    if (value > limit) {
      throw new IllegalArgumentException("The value " + value + " of " + name + " is over " + limit + ", by " + (value - limit) + " after " + made);
    }
    return value;
  }

  static int countsInTheMessage(int value) {
    try {
      if (value > 0) {
        throw new IllegalStateException("A message that is long enough to be worth moving counts " + value++ + " and then " + value++);
      }
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
    return value;
  }

  public static void main(String[] args) {
    ColdPaths paths = new ColdPaths();
    for (String language : new String[] {"en", "fr", "en"}) System.out.println(paths.greeting(language));
    System.out.println(paths.assignsTwoVariables());
    System.out.println(paths.assignsTwoVariables());
    System.out.println(failsHalfway());
    System.out.println(countsInTheMessage(1));
    try {
      System.out.println(paths.limited(3, 4));
      System.out.println(paths.limited(7, 4));
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}

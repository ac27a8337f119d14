import java.lang.reflect.Array;
import java.util.*;

/** Values as text, in step with `show` in evaluate.ts. */
class Texts {
  static String show(Object value, String view) {
    try {
      return describe(value, view);
    } catch (RuntimeException | StackOverflowError thrown) {
      return "!" + thrown.getClass().getName();
    }
  }

  static String describe(Object value, String view) {
    if (value == null) return "null";
    if (value.getClass().isArray()) {
      StringJoiner all = new StringJoiner(",", "[", "]");
      String inner = value instanceof Object[] ? "text" : "plain";
      for (int i = 0; i < Array.getLength(value); i++) all.add(describe(Array.get(value, i), inner));
      return all.toString();
    }
    String kind = view.equals("plain") ? "" : kindOf(value);
    // As bits, so that this does not rest on the conversion to text under test.
    if (value instanceof Float || value instanceof Double) return kind + Long.toHexString(Double.doubleToLongBits(((Number) value).doubleValue()));
    if (value instanceof Character unit) return kind + (int) unit;
    if (value instanceof Date date) return "Date " + date.getTime();
    if (value instanceof TimeZone zone) return "TimeZone " + zone.getID();
    if (value instanceof Calendar calendar) return "Calendar " + ((Calendar) calendar.clone()).getTimeInMillis();
    char[] text = value.toString().toCharArray();
    if (view.equals("unordered")) Arrays.sort(text);
    return kind + new String(text);
  }

  static String kindOf(Object value) {
    for (Class<?> kind : List.of(List.class, SortedSet.class, Set.class, SortedMap.class, Integer.class, Long.class, Double.class, Float.class, String.class)) {
      if (kind.isInstance(value)) return kind.getSimpleName() + " ";
    }
    return "";
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '`') escaped.append(unit);
      else escaped.append('`').append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    return escaped.toString();
  }

  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at += text.charAt(at) == '`' ? 5 : 1) {
      plain.append(text.charAt(at) == '`' ? (char) Integer.parseInt(text, at + 1, at + 5, 16) : text.charAt(at));
    }
    return plain.toString();
  }
}

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes JSON in ASCII, so that a lone surrogate survives. */
final class Json {
  /** Stands for null, which Map.of refuses. */
  static final Object NULL = new Object();

  static String of(Object value) {
    if (value == NULL) return "null";
    if (value instanceof String text) return quoted(text);
    if (value instanceof Map.Entry<?, ?> entry) return of(entry.getKey()) + ":" + of(entry.getValue());
    if (value instanceof Map<?, ?> map) return joined(map.entrySet(), "{", "}");
    return value instanceof Collection<?> items ? joined(items, "[", "]") : value.toString();
  }

  private static String joined(Collection<?> items, String open, String close) {
    return items.stream().map(Json::of).collect(Collectors.joining(",", open, close));
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char each : text.toCharArray()) {
      if (each >= ' ' && each <= '~' && each != '"' && each != '\\') json.append(each);
      else json.append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
    }
    return json.append('"').toString();
  }
}

import java.lang.reflect.Array;
import java.util.*;

/** What is compared of a value. describe.ts gives the same for the port. */
final class Descriptions {
  private static final long MAX_SAFE = (1L << 53) - 1;
  private static final String IDENTITY_HASHED =
      "Zoned\\w+Field|(Scaled|Delegated)DurationField|Internal\\w+DateTime(Printer|Parser)";
  private static final ClassValue<boolean[]> OVERRIDES = new ClassValue<>() {
    @Override
    protected boolean[] computeValue(Class<?> type) {
      boolean hasStableHash = type.getName().startsWith("org.joda.") && !type.getSimpleName().matches(IDENTITY_HASHED);
      return new boolean[] {overrides(type, "toString"), hasStableHash && overrides(type, "hashCode")};
    }
  };

  static Object of(Object value, boolean isVoid) {
    return isVoid ? Map.of("type", "void") : of(value);
  }

  static Object thrown(Throwable error) {
    return Map.of("thrown", error.getClass().getName(), "message", of(error.getMessage()));
  }

  private static Object of(Object value) {
    if (value == null) return Json.NULL;
    if (value instanceof Long whole && (whole > MAX_SAFE || whole < -MAX_SAFE)) return plain("bigint", whole);
    if (value instanceof Double real && !Double.isFinite(real)) return plain("number", real);
    if (value instanceof Number || value instanceof Boolean || value instanceof String) return value;
    if (value instanceof Map<?, ?> map) return of(map.entrySet());
    if (value instanceof Map.Entry<?, ?> entry) return List.of(of(entry.getKey()), of(entry.getValue()));
    if (value instanceof Collection<?> items) return items.stream().map(Descriptions::of).toList();
    if (value.getClass().isArray()) {
      List<Object> items = new ArrayList<>();
      for (int index = 0; index < Array.getLength(value); index++) items.add(of(Array.get(value, index)));
      return items;
    }
    if (value instanceof Date date) return plain("Date", date.getTime());
    if (value instanceof TimeZone zone) return plain("TimeZone", zone.getID());
    if (value instanceof Calendar calendar) {
      long millis = calendar.getTimeInMillis();
      TimeZone zone = calendar.getTimeZone();
      return plain("Calendar", millis + " " + zone.getID() + " " + zone.getOffset(millis));
    }
    Map<String, Object> description = new HashMap<>(Map.of("type", value.getClass().getName()));
    boolean[] overrides = OVERRIDES.get(value.getClass());
    try {
      if (overrides[0]) description.put("text", value.toString());
      if (overrides[1]) description.put("hash", value.hashCode());
    } catch (RuntimeException error) {
      description.put("fault", thrown(error));
    }
    return description;
  }

  private static Object plain(String type, Object text) {
    return Map.of("type", type, "text", text.toString());
  }

  private static boolean overrides(Class<?> type, String name) {
    try {
      return type.getMethod(name).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }
}

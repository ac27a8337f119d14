import java.util.ArrayList;
import java.util.List;

/** Reads a request. The first letter of an operand gives its kind. */
final class Tokens {
  /** A JavaScript number or boolean, which becomes a box only where no overload takes the primitive. */
  record Primitive(Class<?> type, Object box) {}

  /** A JavaScript array, whose element type depends on the overload. */
  record Elements(List<Object> items) {}

  private final String[] tokens;
  private int position;

  Tokens(String line) {
    tokens = line.split("\t");
  }

  boolean hasNext() {
    return position < tokens.length;
  }

  String next() {
    return tokens[position++];
  }

  Object operand(List<Object> values) {
    String token = next();
    String rest = token.substring(1);
    return switch (token.charAt(0)) {
      case 'n' -> null;
      case 'b' -> new Primitive(boolean.class, Boolean.valueOf(rest));
      case 'i' -> new Primitive(int.class, Integer.valueOf(rest));
      case 'l' -> new Primitive(long.class, Long.valueOf(rest));
      case 'd' -> new Primitive(double.class, Double.valueOf(rest));
      case 's' -> unescape(rest);
      case 'r' -> values.get(Integer.parseInt(rest));
      case '[' -> {
        List<Object> items = new ArrayList<>();
        for (int count = Integer.parseInt(rest); count > 0; count--) items.add(operand(values));
        yield new Elements(items);
      }
      default -> throw new IllegalArgumentException("Not an operand: " + token);
    };
  }

  private static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) != '%') plain.append(text.charAt(index));
      else {
        plain.append((char) Integer.parseInt(text, index + 1, index + 5, 16));
        index += 4;
      }
    }
    return plain.toString();
  }
}

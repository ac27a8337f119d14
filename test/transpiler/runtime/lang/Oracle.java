import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;

/** Answers each line of input, a call to a method of java.lang as calls.ts writes it, with a line of output. */
public class Oracle {
  static final Map<String, Class<?>> TYPES = Map.of(
      "boolean", boolean.class, "byte", byte.class, "short", short.class, "char", char.class, "int", int.class,
      "long", long.class, "float", float.class, "double", double.class, "char[]", char[].class, "Object[]", Object[].class);

  public static void main(String[] args) throws Exception {
    StringBuilder out = new StringBuilder();
    for (Scanner in = new Scanner(System.in); in.hasNextLine(); ) out.append(escape(answer(in.nextLine()))).append('\n');
    System.out.print(out);
  }

  static String answer(String line) throws Exception {
    Deque<String> tokens = new ArrayDeque<>(List.of(line.split("\t")));
    String[] signature = tokens.pop().split("[.(,)]");
    Class<?>[] types = new Class<?>[signature.length - 2];
    for (int index = 0; index < types.length; index++) types[index] = type(signature[index + 2]);
    Method method = type(signature[0]).getMethod(signature[1], types);
    Object receiver = Modifier.isStatic(method.getModifiers()) ? null : value(tokens);
    Object[] values = new Object[types.length];
    for (int index = 0; index < types.length; index++) values[index] = value(tokens);
    try {
      Object result = method.invoke(receiver, values);
      return show(method.getReturnType() == void.class ? receiver : result);
    } catch (InvocationTargetException thrown) {
      return "!" + thrown.getCause();
    }
  }

  static Class<?> type(String name) throws Exception {
    return TYPES.containsKey(name) ? TYPES.get(name) : Class.forName("java.lang." + name);
  }

  static Object value(Deque<String> tokens) {
    String[] token = tokens.pop().split(":", 2);
    String text = unescape(token[1]);
    return switch (token[0]) {
      case "null" -> null;
      case "boolean", "Boolean" -> Boolean.valueOf(text);
      case "byte", "Byte" -> Byte.valueOf(text);
      case "short", "Short" -> Short.valueOf(text);
      case "char", "Character" -> (char) Integer.parseInt(text);
      case "int", "Integer" -> Integer.valueOf(text);
      case "long", "Long" -> Long.valueOf(text);
      case "float", "Float" -> (float) Double.parseDouble(text);
      case "double", "Double" -> Double.valueOf(text);
      case "char[]" -> text.toCharArray();
      case "StringBuilder" -> new StringBuilder(text);
      case "Object[]" -> {
        Object[] items = new Object[Integer.parseInt(text)];
        Arrays.setAll(items, index -> value(tokens));
        yield items;
      }
      default -> text;
    };
  }

  /** Floating-point results are shown as bits, so that they do not rest on the conversion to text under test. */
  static String show(Object value) {
    if (value instanceof Float || value instanceof Double) {
      return Long.toHexString(Double.doubleToLongBits(((Number) value).doubleValue()));
    }
    if (value instanceof Character unit) return "" + (int) unit;
    if (value instanceof char[] units) return Arrays.toString(new String(units).chars().toArray());
    if (value instanceof byte[] bytes) return Arrays.toString(bytes);
    return value instanceof Object[] items ? Arrays.toString(items) : String.valueOf(value);
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.chars().forEach(unit -> escaped.append(unit < ' ' || unit > '~' || unit == '\\' ? "\\%04x".formatted(unit) : "" + (char) unit));
    return escaped.toString();
  }

  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at += text.charAt(at) == '\\' ? 5 : 1) {
      plain.append(text.charAt(at) == '\\' ? (char) Integer.parseInt(text, at + 1, at + 5, 16) : text.charAt(at));
    }
    return plain.toString();
  }
}

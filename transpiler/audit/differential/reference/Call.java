import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** One step. The overload is chosen here from the values, by javac's rules, so the port's dispatch is checked too. */
final class Call {
  static final class Unresolved extends Exception {
    Unresolved(String reason) {
      super(reason);
    }
  }

  private static final List<Class<?>> WIDENING = List.of(int.class, long.class, float.class, double.class);

  private final Api api;
  private final String kind;
  private final Object receiver;
  private final Class<?> owner;
  private final String name;
  private final List<Object> args;
  private Executable chosen;

  Call(Api api, Tokens tokens, List<Object> values) throws Unresolved {
    this.api = api;
    kind = tokens.next();
    boolean hasReceiver = kind.equals("method") || kind.equals("property");
    receiver = hasReceiver ? tokens.operand(values) : null;
    if (hasReceiver && receiver == null) throw new Unresolved("unresolved");
    owner = receiver == null ? api.type(tokens.next()) : receiver.getClass();
    name = tokens.next();
    args = ((Tokens.Elements) tokens.operand(values)).items();
  }

  boolean returnsVoid() {
    return chosen instanceof Method method && method.getReturnType() == void.class;
  }

  Object invoke() throws Unresolved, InvocationTargetException {
    try {
      if (kind.equals("field") || kind.equals("property")) {
        Field field = owner.getField(name);
        api.markCalled(owner, field);
        return field.get(receiver);
      }
      chosen = resolve();
      api.markCalled(owner, chosen);
      Object[] converted = new Object[args.size()];
      for (int index = 0; index < converted.length; index++) {
        converted[index] = convert(args.get(index), chosen.getParameterTypes()[index]);
      }
      if (chosen instanceof Method method) return method.invoke(receiver, converted);
      return ((Constructor<?>) chosen).newInstance(converted);
    } catch (NoSuchFieldException | IllegalAccessException | InstantiationException missing) {
      throw new Unresolved("unresolved");
    }
  }

  private Executable resolve() throws Unresolved {
    for (boolean boxing : new boolean[] {false, true}) {
      List<Executable> applicable = new ArrayList<>();
      for (Executable each : api.overloads(owner, name)) if (applies(each, boxing)) applicable.add(each);
      for (Executable each : applicable) if (applicable.stream().allMatch(other -> isAsSpecific(each, other))) return each;
      if (!applicable.isEmpty()) throw new Unresolved("ambiguous");
    }
    throw new Unresolved("unresolved");
  }

  private boolean applies(Executable overload, boolean boxing) {
    if (overload.getParameterCount() != args.size()) return false;
    Class<?>[] types = overload.getParameterTypes();
    for (int index = 0; index < types.length; index++) if (!fits(args.get(index), types[index], boxing)) return false;
    return true;
  }

  private static boolean isAsSpecific(Executable overload, Executable other) {
    for (int index = 0; index < overload.getParameterCount(); index++) {
      if (!isSubtype(overload.getParameterTypes()[index], other.getParameterTypes()[index])) return false;
    }
    return true;
  }

  private static boolean isSubtype(Class<?> type, Class<?> of) {
    return of.isAssignableFrom(type) || (WIDENING.contains(type) && WIDENING.indexOf(type) < WIDENING.indexOf(of));
  }

  private static boolean fits(Object value, Class<?> type, boolean boxing) {
    if (value == null) return !type.isPrimitive();
    if (value instanceof Tokens.Primitive primitive) {
      return isSubtype(primitive.type(), type) || (boxing && type.isInstance(convert(value, type)));
    }
    if (value instanceof Tokens.Elements elements) {
      if (!type.isArray()) return type == Collection.class;
      return elements.items().stream().allMatch(item -> fits(item, type.getComponentType(), false));
    }
    if (type == char.class) return boxing && value instanceof String text && text.length() == 1;
    return type.isInstance(value);
  }

  private static Object convert(Object value, Class<?> type) {
    if (value instanceof Tokens.Primitive primitive) {
      // The one departure from javac: a number given as an Object is a Long, whatever its size.
      boolean isLong = primitive.type() == int.class && type.isAssignableFrom(Long.class);
      return isLong ? (Object) ((Integer) primitive.box()).longValue() : primitive.box();
    }
    if (value instanceof Tokens.Elements elements) {
      if (!type.isArray()) return elements.items();
      Object array = Array.newInstance(type.getComponentType(), elements.items().size());
      int index = 0;
      for (Object item : elements.items()) Array.set(array, index++, convert(item, type.getComponentType()));
      return array;
    }
    return type == char.class ? (Object) ((String) value).charAt(0) : value;
  }
}

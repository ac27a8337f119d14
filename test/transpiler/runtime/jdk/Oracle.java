import java.io.*;
import java.lang.reflect.*;
import java.util.*;

/** Runs each line of input, a step as wire.ts writes it, and answers with a line of output. */
public class Oracle {
  static final List<Object> slots = new ArrayList<>();
  static final List<String> callbacks = new ArrayList<>();
  static final Map<String, Class<?>> PRIMITIVES = Map.of(
      "boolean", boolean.class, "byte", byte.class, "short", short.class, "char", char.class, "int", int.class,
      "long", long.class, "float", float.class, "double", double.class);
  static final Map<String, Object> members = new HashMap<>();
  static Object lastMember;

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    Spies.compile(in.readLine());
    StringBuilder out = new StringBuilder();
    for (String line; (line = in.readLine()) != null; ) out.append(Texts.escape(answer(line))).append('\n');
    System.out.print(out);
  }

  static String answer(String line) {
    Iterator<String> tokens = List.of(line.split("\t", -1)).iterator();
    int slot = Integer.parseInt(tokens.next());
    String view = tokens.next(), watched = tokens.next(), outcome;
    slots.subList(slot, slots.size()).clear();
    callbacks.clear();
    Spies.called.clear();
    Object result = null;
    try {
      result = read(tokens).call();
      outcome = null;
    } catch (NoSuchMethodException | NoSuchFieldException | InstantiationException absent) {
      outcome = "absent from the JDK";
    } catch (Throwable thrown) {
      outcome = "!" + (thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
    }
    String traces = " | " + String.join(";", callbacks) + " | " + String.join(",", Spies.called);
    slots.add(result);
    if (outcome == null) outcome = isByIdentity(lastMember) ? "*" : view.equals("none") && result != null ? "object" : Texts.show(result, view);
    StringBuilder answer = new StringBuilder(outcome + traces);
    for (String each : watched.split(",")) {
      if (!each.isEmpty()) answer.append(" | ").append(Texts.show(slots.get(Integer.parseInt(each)), "text"));
    }
    return answer.toString();
  }

  static Object lastReceiver;

  static boolean isByIdentity(Object member) {
    if (!(member instanceof Method method) || lastReceiver == null || !method.getName().matches("hashCode|toString")) return false;
    try {
      Class<?> owner = lastReceiver.getClass().getMethod(method.getName()).getDeclaringClass();
      return owner == Object.class || Proxy.isProxyClass(owner) || (owner == Enum.class && method.getName().equals("hashCode"));
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }

  static Class<?> type(String name) throws Exception {
    if (name.endsWith("[]")) return type(name.substring(0, name.length() - 2)).arrayType();
    return PRIMITIVES.containsKey(name) ? PRIMITIVES.get(name) : Class.forName(name);
  }

  interface Expression {
    Object call() throws Throwable;
  }

  static Expression read(Iterator<String> tokens) throws Exception {
    String kind = tokens.next(), text = Texts.unescape(tokens.next());
    List<Expression> parts = new ArrayList<>();
    for (int count = Integer.parseInt(tokens.next()); count > 0; count--) parts.add(read(tokens));
    return () -> switch (kind) {
      case "null" -> null;
      case "boolean" -> Boolean.valueOf(text);
      case "byte" -> Byte.valueOf(text);
      case "short" -> Short.valueOf(text);
      case "char" -> (char) Integer.parseInt(text);
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "float" -> (float) Double.parseDouble(text);
      case "double" -> Double.valueOf(text);
      case "string" -> text.intern();
      case "class" -> type(text);
      case "slot" -> slots.get(Integer.parseInt(text));
      case "new" -> type(text).getConstructor().newInstance();
      case "spy" -> Spies.create(text);
      case "function" -> function(type(text), parts);
      case "array" -> {
        Object array = Array.newInstance(type(text), parts.size());
        for (int i = 0; i < parts.size(); i++) Array.set(array, i, parts.get(i).call());
        yield array;
      }
      default -> call(text, parts);
    };
  }

  /** Its result is one of `results`, chosen by the text of its arguments. */
  static Object function(Class<?> type, List<Expression> results) {
    return Proxy.newProxyInstance(Oracle.class.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
      if (method.isDefault()) return InvocationHandler.invokeDefault(self, method, args);
      if (method.getDeclaringClass() == Object.class) return method.getName().equals("equals") ? self == args[0] : method.getName().equals("hashCode") ? (Object) 0 : "";
      String text = args == null ? "" : String.join(",", Arrays.stream(args).map(each -> Texts.show(each, "plain")).toList());
      if (callbacks.size() == 100) throw new IllegalStateException("endless");
      callbacks.add(text);
      return results.isEmpty() ? null : results.get((text.hashCode() >>> 1) % results.size()).call();
    });
  }

  static Object call(String signature, List<Expression> parts) throws Throwable {
    List<Object> args = new ArrayList<>();
    for (Expression part : parts) args.add(part.call());
    if (!members.containsKey(signature)) members.put(signature, find(signature));
    Object member = members.get(signature), receiver = null;
    try {
      if (member instanceof Field field) return field.get(null);
      Executable code = (Executable) member;
      if (code instanceof Method && !Modifier.isStatic(code.getModifiers())) receiver = args.remove(0);
      Class<?>[] types = code.getParameterTypes();
      if (args.size() < types.length) args.add(Array.newInstance(types[types.length - 1].componentType(), 0));
      return code instanceof Method method ? method.invoke(receiver, args.toArray()) : ((Constructor<?>) code).newInstance(args.toArray());
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    } finally {
      lastMember = member;
      lastReceiver = receiver;
    }
  }

  /** A stand-in may leave out the bound of a type parameter, or a last parameter of variable arity. */
  static Object find(String signature) throws Exception {
    String[] names = signature.split("[#(,)]");
    Class<?> owner = type(names[0]);
    if (!signature.endsWith(")")) return owner.getField(names[1]);
    List<Class<?>> types = new ArrayList<>();
    for (int i = 2; i < names.length; i++) types.add(type(names[i]));
    List<Executable> all = new ArrayList<>(List.of(names[1].equals("new") ? owner.getConstructors() : owner.getMethods()));
    all.addAll(List.of(Object.class.getMethods()));
    all.removeIf(each -> each instanceof Method && !each.getName().equals(names[1]));
    all.sort(Comparator.comparing(Executable::isSynthetic));
    for (Executable each : all) if (List.of(each.getParameterTypes()).equals(types)) return each;
    for (Executable each : all) {
      boolean fits = each.getParameterCount() == types.size() || (each.isVarArgs() && each.getParameterCount() == types.size() + 1);
      for (int i = 0; fits && i < types.size(); i++) {
        Class<?> declared = each.getParameterTypes()[i], given = types.get(i);
        fits = declared.isAssignableFrom(given) || (given == Object.class && !declared.isPrimitive() && !declared.isArray());
      }
      if (fits) return each;
    }
    throw new NoSuchMethodException(signature);
  }
}

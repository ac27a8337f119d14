import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jar's public members as the JVM sees them, and which of them have been called. */
final class Api {
  private final List<Class<?>> classes = new ArrayList<>(Subclasses.ALL);
  private final Map<List<Object>, List<Executable>> overloads = new HashMap<>();
  private final Map<Class<?>, Set<Member>> calls = new HashMap<>();

  Api(String jar) throws Exception {
    try (JarFile file = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(file.entries())) {
        if (!entry.getName().matches("org/.*\\.class")) continue;
        String name = entry.getName().replace(".class", "").replace('/', '.');
        classes.add(Class.forName(name, false, getClass().getClassLoader()));
      }
    }
  }

  Class<?> type(String name) throws Call.Unresolved {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException missing) {
      throw new Call.Unresolved("unresolved");
    }
  }

  Object describe() {
    Map<String, Object> supertypes = new TreeMap<>();
    List<Map<String, Object>> members = new ArrayList<>();
    for (Class<?> type : classes) {
      supertypes.put(type.getName(), supertypes(type).stream().map(Class::getName).toList());
      if (isPublic(type)) declared(type).forEach(member -> members.add(describe(member)));
    }
    // Reflection promises no order, and a seed must give the same calls on every JVM.
    members.sort(Comparator.comparing(member -> (String) member.get("id")));
    return Map.of("java", System.getProperty("java.version"), "supertypes", supertypes, "members", members);
  }

  /** Public methods of the public supertypes, the nearest of each signature; or the constructors. */
  List<Executable> overloads(Class<?> owner, String name) {
    return overloads.computeIfAbsent(List.of(owner, name), key -> {
      if (name.equals("<init>")) return List.of(owner.getConstructors());
      Map<List<Class<?>>, Executable> nearest = new HashMap<>();
      methods(owner, name).forEach(method -> nearest.putIfAbsent(List.of(method.getParameterTypes()), method));
      return List.copyOf(nearest.values());
    });
  }

  void markCalled(Class<?> owner, Member member) {
    calls.computeIfAbsent(owner, key -> new HashSet<>()).add(member);
  }

  /** A call counts for the body that ran and the abstract methods that it implements, not for a body it overrides. */
  Set<String> called() {
    Set<String> ids = new TreeSet<>();
    calls.forEach((owner, members) -> members.forEach(member -> {
      if (!(member instanceof Method method)) ids.add(id(passedOn(member)));
      else {
        ids.add(id(implementation(owner, method)));
        methods(owner, method.getName())
            .filter(each -> Modifier.isAbstract(each.getModifiers()))
            .filter(each -> Arrays.equals(each.getParameterTypes(), method.getParameterTypes()))
            .forEach(each -> ids.add(id(each)));
      }
    }));
    return ids;
  }

  /** A constructor of one of our subclasses counts for the one of Joda's that has its parameters. */
  private static Member passedOn(Member member) {
    if (!Subclasses.ALL.contains(member.getDeclaringClass())) return member;
    return declared(member.getDeclaringClass().getSuperclass())
        .filter(each -> each instanceof Constructor && parameters(each).equals(parameters(member)))
        .findFirst()
        .orElse(member);
  }

  private static Method implementation(Class<?> owner, Method method) {
    try {
      return owner.getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static Stream<Method> methods(Class<?> owner, String name) {
    return supertypes(owner).stream()
        .filter(Api::isPublic)
        .flatMap(Api::declared)
        .filter(member -> member instanceof Method && member.getName().equals(name))
        .map(Method.class::cast);
  }

  private static Stream<Member> declared(Class<?> type) {
    return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isPublic(Class<?> type) {
    if (Subclasses.ALL.contains(type)) return true;
    return Modifier.isPublic(type.getModifiers()) && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  /** The type itself, its superclasses, then its interfaces. */
  private static Set<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) all.add(each);
    for (Class<?> each : List.copyOf(all)) for (Class<?> parent : each.getInterfaces()) all.addAll(supertypes(parent));
    return all;
  }

  private static List<String> parameters(Member member) {
    if (!(member instanceof Executable executable)) return List.of();
    return Arrays.stream(executable.getParameterTypes()).map(Class::getTypeName).toList();
  }

  private static String name(Member member) {
    return member instanceof Constructor ? "<init>" : member.getName();
  }

  private static String id(Member member) {
    String id = member.getDeclaringClass().getName() + "." + name(member);
    return member instanceof Field ? id : id + "(" + String.join(",", parameters(member)) + ")";
  }

  private static Map<String, Object> describe(Member member) {
    Class<?> owner = member.getDeclaringClass();
    boolean isStatic = Modifier.isStatic(member.getModifiers());
    String kind = member instanceof Constructor ? "new"
        : member instanceof Field ? (isStatic ? "field" : "property")
        : isStatic ? "static" : "method";
    Class<?> result = member instanceof Field field ? field.getType() : member instanceof Method method ? method.getReturnType() : owner;
    boolean needsSubclass = member instanceof Constructor && Modifier.isAbstract(owner.getModifiers());
    return Map.of(
        "id", id(member),
        "kind", kind,
        "owner", owner.getName(),
        "name", name(member),
        "types", parameters(member),
        "result", result.getTypeName(),
        "isCallable", !needsSubclass);
  }
}

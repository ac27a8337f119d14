import java.lang.reflect.*;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Paths;
import java.util.*;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Lists what a jar offers to other packages, by reflection: a line of kind, class and signature for each member. */
public class PublicMembers {
  public static void main(String[] args) throws Exception {
    System.out.println("java\t" + System.getProperty("java.version"));
    URL[] path = {Paths.get(args[0]).toUri().toURL()};
    try (JarFile jar = new JarFile(args[0]); URLClassLoader loader = new URLClassLoader(path)) {
      for (String name : jar.stream().map(entry -> entry.getName()).sorted().collect(Collectors.toList())) {
        if (!name.endsWith(".class") || name.contains("-")) continue;
        Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), false, loader);
        if (isVisible(type)) list(type);
      }
    }
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers()) && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  static void list(Class<?> type) {
    List<Member> members = new ArrayList<>(Arrays.asList(type.getDeclaredFields()));
    members.addAll(Arrays.asList(type.getDeclaredConstructors()));
    members.addAll(Arrays.asList(type.getDeclaredMethods()));
    System.out.println("type\t" + type.getName() + "\t");
    members.stream()
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(PublicMembers::describe)
        .sorted()
        .forEach(System.out::println);
  }

  static String describe(Member member) {
    String owner = "\t" + member.getDeclaringClass().getName() + "\t";
    if (member instanceof Field) return "field" + owner + member.getName();
    String parameters =
        Arrays.stream(((Executable) member).getParameterTypes())
            .map(Class::getTypeName)
            .collect(Collectors.joining(",", "(", ")"));
    return member instanceof Method
        ? "method" + owner + member.getName() + parameters
        : "constructor" + owner + "<init>" + parameters;
  }
}

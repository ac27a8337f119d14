import java.lang.reflect.Method;
import java.nio.file.*;
import java.util.*;
import javax.tools.ToolProvider;

/** Subclasses of the collections that note which of their overridable methods are called. */
public class Spies {
  public static final Set<String> called = new TreeSet<>();

  /** Writes them into the working folder, which is on the class path. `line` has the signatures to override. */
  static void compile(String line) throws Exception {
    Map<String, String> bodies = new TreeMap<>();
    for (String signature : line.split("\t")) {
      Method method = (Method) Oracle.find(signature);
      List<String> parameters = new ArrayList<>(), names = new ArrayList<>();
      for (Class<?> type : method.getParameterTypes()) {
        parameters.add(type.getCanonicalName() + " p" + names.size());
        names.add("p" + names.size());
      }
      String code = "public %s %s(%s) { Spies.called.add(\"%2$s/%d\"); %s super.%2$s(%s); }\n".formatted(
          method.getReturnType().getCanonicalName(), method.getName(), String.join(",", parameters), names.size(),
          method.getReturnType() == void.class ? "" : "return", String.join(",", names));
      bodies.merge(signature.split("#")[0], code, String::concat);
    }
    StringBuilder source = new StringBuilder();
    bodies.forEach((name, body) -> source.append("class %s extends %s {\n%s}\n".formatted(spyName(name), name, body)));
    Files.writeString(Path.of("Subclasses.java"), source);
    if (ToolProvider.getSystemJavaCompiler().run(null, System.err, null, "-nowarn", "-cp", ".", "Subclasses.java") != 0) System.exit(1);
  }

  static String spyName(String name) {
    return "Spy_" + name.replace('.', '_');
  }

  static Object create(String name) throws Exception {
    return Class.forName(spyName(name)).getDeclaredConstructor().newInstance();
  }
}

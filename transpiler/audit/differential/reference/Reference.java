import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joda.time.DateTimeUtils;
import org.joda.time.DateTimeZone;
import org.joda.time.tz.NameProvider;
import org.joda.time.tz.Provider;

/**
 * Runs chains of calls against the jar. A request is a line of tab-separated tokens, which jvm.ts writes; its answer is
 * a line of JSON.
 */
public final class Reference {
  private final Api api;
  private final long now;
  private final Watchdog watchdog = new Watchdog();
  private final Provider provider = DateTimeZone.getProvider();
  private final NameProvider nameProvider = DateTimeZone.getNameProvider();
  private final Map<String, DateTimeZone> zoneNames = DateTimeUtils.getDefaultTimeZoneNames();

  private Reference(String jar, long now) throws Exception {
    this.api = new Api(jar);
    this.now = now;
  }

  public static void main(String[] args) throws Exception {
    new Reference(args[0], Long.parseLong(args[1])).serve();
  }

  private void serve() throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    PrintWriter out = new PrintWriter(System.out);
    for (String line; (line = in.readLine()) != null; ) {
      Object answer = line.equals("api") ? api.describe() : line.equals("called") ? api.called() : run(new Tokens(line));
      out.println(Json.of(answer));
      if (!in.ready()) out.flush();
    }
  }

  private List<Object> run(Tokens tokens) {
    DateTimeZone.setProvider(provider);
    DateTimeZone.setNameProvider(nameProvider);
    DateTimeZone.setDefault(DateTimeZone.UTC);
    DateTimeUtils.setDefaultTimeZoneNames(zoneNames);
    DateTimeUtils.setCurrentMillisFixed(now);
    List<Object> outcomes = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    try {
      watchdog.arm(Long.parseLong(tokens.next()));
      while (tokens.hasNext()) outcomes.add(step(tokens, values));
      watchdog.disarm();
    } catch (ThreadDeath stopped) {
      outcomes.add(Map.of("stopped", "slow"));
    } catch (Call.Unresolved unresolved) {
      watchdog.disarm();
      outcomes.add(Map.of("stopped", unresolved.getMessage()));
    }
    return outcomes;
  }

  private Object step(Tokens tokens, List<Object> values) throws Call.Unresolved {
    Call call = new Call(api, tokens, values);
    try {
      Object value = call.invoke();
      values.add(value);
      return Map.of("value", Descriptions.of(value, call.returnsVoid()));
    } catch (InvocationTargetException wrapper) {
      if (wrapper.getCause() instanceof ThreadDeath) throw (ThreadDeath) wrapper.getCause();
      values.add(null);
      return Descriptions.thrown(wrapper.getCause());
    }
  }
}

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.joda.JodaModule;
import java.time.ZonedDateTime;
import org.joda.time.DateTime;

/** For each text: what Jackson and java.time read, each with how it writes that. */
public class ZonedText {
  public static void main(String[] texts) throws Exception {
    ObjectMapper json = new ObjectMapper().registerModule(new JodaModule())
        .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    for (String text : texts) {
      DateTime joda = json.readValue('"' + text + '"', DateTime.class);
      ZonedDateTime jdk = ZonedDateTime.parse(text);
      System.out.println(
          "[" + joda.getMillis() + "," + json.writeValueAsString(joda) + "," + jdk.toInstant().toEpochMilli() + ",\"" + jdk + "\"]");
    }
  }
}

import java.util.List;
import org.joda.time.*;
import org.joda.time.base.*;
import org.joda.time.chrono.*;
import org.joda.time.field.*;

/** Classes of a user's, through which the members that only serve subclasses are called. subclasses.ts has their twins. */
final class Subclasses {
  static final List<Class<?>> ALL = List.of(
      OwnChronology.class, OwnAssembly.class, OwnDateTime.class, OwnDuration.class, OwnDurationField.class,
      OwnDateTimeField.class, OwnAppendable.class);
}

final class OwnChronology extends BaseChronology {
  public OwnChronology() {}
  public DateTimeZone getZone() { return DateTimeZone.UTC; }
  public Chronology withUTC() { return this; }
  public Chronology withZone(DateTimeZone zone) { return this; }
  public int hashCode() { return 1; }
  public String toString() { return "OwnChronology"; }
}

final class OwnAssembly extends AssembledChronology {
  private Fields assembled;

  public OwnAssembly(Chronology base) { super(base, null); }
  protected void assemble(Fields fields) { assembled = fields; }
  public Fields fields() { return assembled; }
  public Chronology withUTC() { return this; }
  public Chronology withZone(DateTimeZone zone) { return this; }
  public int hashCode() { return 2; }
  public String toString() { return "OwnAssembly"; }
}

final class OwnDateTime extends BaseDateTime {
  public OwnDateTime() {}
  public OwnDateTime(DateTimeZone zone) { super(zone); }
  public OwnDateTime(Chronology chronology) { super(chronology); }
  public OwnDateTime(long instant) { super(instant); }
  public OwnDateTime(long instant, DateTimeZone zone) { super(instant, zone); }
  public OwnDateTime(long instant, Chronology chronology) { super(instant, chronology); }
  public OwnDateTime(Object instant, DateTimeZone zone) { super(instant, zone); }
  public OwnDateTime(Object instant, Chronology chronology) { super(instant, chronology); }
  public OwnDateTime(int y, int m, int d, int h, int min, int s, int ms) { super(y, m, d, h, min, s, ms); }
  public OwnDateTime(int y, int m, int d, int h, int min, int s, int ms, DateTimeZone zone) { super(y, m, d, h, min, s, ms, zone); }
  public OwnDateTime(int y, int m, int d, int h, int min, int s, int ms, Chronology chronology) { super(y, m, d, h, min, s, ms, chronology); }
}

final class OwnDuration extends AbstractDuration {
  public OwnDuration() {}
  public long getMillis() { return 90_061_001; }
}

final class OwnDurationField extends DelegatedDurationField {
  public OwnDurationField(DurationField field) { super(field); }
  public OwnDurationField(DurationField field, DurationFieldType type) { super(field, type); }
}

final class OwnDateTimeField extends DecoratedDateTimeField {
  public OwnDateTimeField(DateTimeField field, DateTimeFieldType type) { super(field, type); }
}

final class OwnAppendable implements Appendable {
  private String text = "";

  public OwnAppendable() {}
  public Appendable append(char unit) { return append(String.valueOf(unit)); }
  public Appendable append(CharSequence part, int start, int end) { return append(part.subSequence(start, end)); }
  public Appendable append(CharSequence part) { text += part; return this; }
  public String toString() { return text; }
}

package optimized;

/** Immutable values, which the linker makes with a flat constructor. */
public class Values {
  static int log(String text) {
    System.out.println(text);
    return 1;
  }

  public abstract static class Amount {
    static int ready = log("Amount is initialised");
    long units;
    String note;

    protected Amount(long units) {
      System.out.println("before: " + this);
      this.units = units;
    }
  }

  public static class Money extends Amount {
    boolean isChecked;

    public Money(long units) {
      super(units);
      isChecked = true;
    }

    public Money plus(int more) {
      return new Money(units + more);
    }

    @Override
    public String toString() {
      return getClass().getSimpleName() + " " + units + " " + note + " " + isChecked;
    }
  }

  public static class Debt extends Money {
    static int ready = log("Debt is initialised");
    int days = 30;

    public Debt(long units) {
      super(-units);
    }

    @Override
    public String toString() {
      return super.toString() + " " + days;
    }
  }

  public static Money money(long units) {
    return new Money(units * log("the argument is evaluated"));
  }

  public static void main(String[] args) {
    Money money = money(Long.MAX_VALUE - 1).plus(1);
    System.out.println(money + " " + (money instanceof Amount) + " " + (money instanceof Debt));
    Money debt = new Debt(5);
    System.out.println(debt + ", " + debt.plus(2) + " " + (debt.plus(0).getClass() == money.getClass()));
  }
}

package optimized;

/** Bounds, overflow tests and comparisons with the ends of long. The linker guards the overflow tests. */
public class ShortChecks {
  static final long[] EDGES = {
    0, -1, 1, (1L << 53) - 1, 1L << 53, 1 - (1L << 53), -(1L << 53), Long.MAX_VALUE, Long.MAX_VALUE - 5, Long.MIN_VALUE
  };

  static String add(long a, long b) {
    long sum = a + b;
    if ((a ^ sum) < 0 && (a ^ b) >= 0) return "!";
    return ".";
  }

  static String subtract(long a, long b) {
    long difference = a - b;
    if ((a ^ difference) < 0 && (a ^ b) < 0) return "!";
    return ".";
  }

  static String looksAlike(long a, long b) {
    long sum = a + b;
    if ((a ^ sum) < 0 && (a ^ b) < 0) return "!";
    return ".";
  }

  static String read(Object[] objects, int[] ints, boolean[] flags, int index) {
    try {
      return ints[index - 1] + " " + objects[index] + " " + flags[index];
    } catch (ArrayIndexOutOfBoundsException e) {
      return e.getMessage();
    } catch (NullPointerException e) {
      return "no array";
    }
  }

  public static void main(String[] args) {
    for (long a : EDGES) {
      StringBuilder line = new StringBuilder();
      for (long b : EDGES) line.append(add(a, b)).append(subtract(a, b)).append(looksAlike(a, b)).append(' ');
      System.out.println(line + " " + (a == Long.MAX_VALUE) + " " + (a != Long.MIN_VALUE) + " " + !(a == 1L << 53));
    }
    for (int index = -1; index < 5; index++) {
      System.out.println(read(new Object[] {"", null, ""}, new int[3], new boolean[3], index));
    }
    System.out.println(read(null, new int[1], null, 1));
  }
}

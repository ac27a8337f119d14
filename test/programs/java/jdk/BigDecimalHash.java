package jdk;

import java.util.*;

public class BigDecimalHash {
  public static void main(String[] args) {
    System.out.println(new HashSet<>(Arrays.asList(new java.math.BigDecimal(1), new java.math.BigDecimal(1))).size());
  }
}

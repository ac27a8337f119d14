package jdk;

import java.util.*;

public class PutAllOrder {
  public static void main(String[] args) {
    Map<Integer, Integer> from = new HashMap<>(), to = new HashMap<>();
    for (int i = 0; i < 12; i++) from.put(i * 5, i);
    to.putAll(from);
    System.out.println(to.keySet());
  }
}

package jdk;

import java.util.*;

public class MapSelfCalls {
  static class Counts extends HashMap<String, Integer> {
    public Integer get(Object key) { return containsKey(key) ? super.get(key) : 0; }
  }
  public static void main(String[] args) {
    Counts counts = new Counts();
    System.out.println(counts.computeIfAbsent("a", key -> 5));
  }
}

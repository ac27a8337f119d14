package jdk;

import java.util.*;

public class ChangedKey {
  public static void main(String[] args) {
    List<Integer> key = new ArrayList<>();
    Set<List<Integer>> set = new HashSet<>();
    set.add(key);
    key.add(5);
    System.out.println(set.contains(key));
  }
}

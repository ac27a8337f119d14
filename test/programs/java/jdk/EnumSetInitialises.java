package jdk;

import java.util.EnumSet;
public class EnumSetInitialises {
  enum Day { MON; static { System.out.println("initialised"); } }
  public static void main(String[] args) { System.out.println(EnumSet.noneOf(Day.class)); }
}

package org.joda.time;

public class Report {
    public static void main(String[] args) {
        System.out.print(Clock.report("ddx", Long.MAX_VALUE) + "\n" + Clock.report("", 5) + "\n");
    }
}

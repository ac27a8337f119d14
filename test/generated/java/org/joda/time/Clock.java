package org.joda.time;

import java.util.Calendar;
import java.util.HashSet;
import java.util.Set;

/** A small library with one of each thing that generated code writes in a plain form. */
public class Clock {
    public static final int WEEK = 7;
    private static final int[] STEPS = { 1, WEEK };

    private long iMillis;
    private final Set<String> iNames = new HashSet<String>();

    public Clock(long millis) {
        if (millis < 0) throw new IllegalArgumentException("Negative: " + millis);
        iMillis = millis;
    }

    public Clock(Zone zone) {
        iMillis = zone == null ? -1 : zone.offset;
    }

    public Clock(String text) {
        iMillis = text == null ? -2 : text.length();
    }

    public long getMillis() {
        return iMillis;
    }

    public Clock plus(long amount) {
        return new Clock(iMillis + amount);
    }

    public Clock plus(Clock other) {
        return plus(other.iMillis);
    }

    public Set<String> names() {
        return iNames;
    }

    public int step(int index) {
        return STEPS[index];
    }

    public int size(String text) {
        return 0;
    }

    public static String report(String text, long limit) {
        int[] counts = new int[2];

        // Counted by kind.
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case 'd': // a day
                    counts[0] += Calendar.DAY_OF_MONTH;
                    break;
                default:
                    counts[1] = -WEEK / 2;
            }
        }

        String line = counts[0] + " " + counts[1] + " " + (limit == Long.MAX_VALUE) + " " + Zone.UTC.offset;
        line += " " + new Clock((Zone) null).iMillis + " " + new Clock((String) null).iMillis;
        line += " " + new Tick(Zone.cCount++).value + " " + Zone.cCount;
        try {
            return line + counts[text.length()];
        } catch (ArrayIndexOutOfBoundsException e) {
            return line + " " + e.getMessage();
        }
    }

    static class Tick {
        int value;
        String unset;

        Tick(int value) {
            this.value = unset == null ? value + WEEK : 0;
        }
    }
}

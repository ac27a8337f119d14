package org.joda.time;

public class Zone {
    public static final Zone UTC = new Zone(3);
    static int cCount = UTC.offset;

    final int offset;

    private Zone(int offset) {
        this.offset = offset;
    }
}

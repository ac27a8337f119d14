package org.joda.time;

import java.io.*;
import java.util.Map;
import junit.framework.*;
import org.joda.time.chrono.*;
import org.joda.time.field.*;
import org.joda.time.format.*;
import org.joda.time.tz.*;

/** Our own tests of the places where a seeded fault got past Joda's. They run on the JVM too. */
public class TestAllPackages extends TestCase {
    public static Test suite() {
        return new TestSuite(TestAllPackages.class);
    }

    public void testRemainderKeepsItsQuotientAroundZero() {
        DateTimeField year = ISOChronology.getInstanceUTC().year();
        DateTimeField remainder = new RemainderDateTimeField(year, DateTimeFieldType.yearOfCentury(), 100);
        int[][] cases = {{-101, -193}, {-100, -93}, {-1, -93}, {0, 7}, {1, 7}, {99, 7}, {100, 107}};
        for (int[] each : cases) assertEquals(each[1], year.get(remainder.set(year.set(0L, each[0]), 7)));
    }

    public void testTheEraStartsAtYearOne() {
        DateTime moment = new DateTime(2024, 1, 31, 12, 0, DateTimeZone.UTC);
        assertEquals("0001-01-01T00:00:00.000Z", moment.era().roundFloorCopy().toString());
        assertEquals("0001-01-01T00:00:00.000Z", moment.withYear(-5).era().roundCeilingCopy().toString());
    }

    public void testPatternsThatEndInAQuote() {
        LocalDate date = new LocalDate(2024, 1, 31);
        assertEquals("2024T", date.toString("yyyy'T'"));
        assertEquals("2024", date.toString("yyyy'"));
        assertEquals("2024'", date.toString("yyyy''"));
    }

    public void testPeriodsAddAndSubtractEveryField() {
        Period large = new Period(10, 20, 30, 40, 50, 60, 70, 80);
        Period small = new Period(1, 2, 3, 4, 5, 6, 7, 8);
        assertEquals("P11Y22M33W44DT55H66M77.088S", large.plus(small).toString());
        assertEquals("P9Y18M27W36DT45H54M63.072S", large.minus(small).toString());
    }

    public void testCompilingLinks() throws IOException {
        String source = "Zone Test/Town 2:00 - TT\nZone Test/Port -3:00 - PT\n"
            + "Link Test/Town Test/City\nLink Test/Port Test/Harbour\n";
        for (boolean isBackward : new boolean[] {false, true}) {
            ZoneInfoCompiler compiler = new ZoneInfoCompiler();
            compiler.parseDataFile(new BufferedReader(new StringReader(source)), isBackward);
            Map<String, DateTimeZone> zones = compiler.compile(null, null);
            assertEquals("[Test/City, Test/Harbour, Test/Port, Test/Town]", zones.keySet().toString());
            assertEquals(isBackward ? "Test/Town" : "Test/City", zones.get("Test/City").getID());
            assertEquals(-3 * 3600000, zones.get("Test/Harbour").getOffset(0L));
        }
    }

    public void testAPeriodTypeIsRefusedAlikeEachTime() {
        DurationFieldType[] fields = {DurationFieldType.eras(), DurationFieldType.days()};
        for (int attempt = 0; attempt < 3; attempt++) {
            try {
                PeriodType.forFields(fields);
                fail();
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage(), refusal.getMessage().startsWith("PeriodType does not support fields"));
            }
        }
    }

    public void testANullZoneIsTheDefault() {
        DateTimeZone before = DateTimeZone.getDefault();
        DateTimeZone.setDefault(DateTimeZone.forOffsetHours(5));
        try {
            assertSame(JulianChronology.getInstance(), JulianChronology.getInstanceUTC().withZone(null));
            assertSame(JulianChronology.getInstance(), JulianChronology.getInstance().withZone(null));
        } finally {
            DateTimeZone.setDefault(before);
        }
    }
}

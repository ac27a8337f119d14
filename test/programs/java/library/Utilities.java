package library;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** The static helpers of java.lang and java.util. */
public class Utilities {

    public static void main(String[] args) throws Exception {
        System.out.println(
            "x".intern() +
                "abc".lastIndexOf("b") +
                "abc".lastIndexOf('b', 2) +
                "a1".replaceFirst("\\d", "#") +
                "ab".contentEquals(new StringBuilder("ab")) +
                String.valueOf(1.5f) +
                String.copyValueOf(new char[] { 'a' }) +
                "Ab".toLowerCase(Locale.ROOT) +
                new String("abc".toCharArray(), 1, 2)
        );
        System.out.println(
            Integer.compare(1, 2) +
                Integer.max(1, 2) +
                Integer.min(1, 2) +
                Long.sum(1, 2) +
                Integer.numberOfLeadingZeros(1) +
                Integer.highestOneBit(9) +
                Integer.lowestOneBit(6) +
                Long.bitCount(-1) +
                Long.signum(-3) +
                Long.reverse(1) +
                Integer.reverseBytes(1) +
                Long.rotateLeft(1, 65) +
                Integer.decode("0x1f") +
                Integer.hashCode(3) +
                Double.hashCode(1.5) +
                Double.max(1, 2) +
                Double.sum(1, 2)
        );
        System.out.println(
            Long.toBinaryString(5) +
                Long.toOctalString(9) +
                Double.valueOf("1.5").intValue() +
                Float.parseFloat("1.1") +
                Double.isInfinite(1) +
                Double.isFinite(1) +
                new Double(1).isNaN() +
                Float.isNaN(1) +
                Double.longBitsToDouble(1) +
                Float.intBitsToFloat(1) +
                Double.MIN_NORMAL +
                Byte.parseByte("1") +
                Byte.toUnsignedInt((byte) -1) +
                Short.MAX_VALUE +
                Character.digit('f', 16) +
                Character.isLowerCase('a') +
                Character.isSpaceChar(' ') +
                Character.compare('a', 'b') +
                Character.valueOf('a').compareTo('b') +
                Character.MIN_VALUE +
                Character.toChars(65)[0] +
                Character.isSurrogate('a') +
                Boolean.valueOf("true").booleanValue() +
                Boolean.TRUE.equals(true) +
                Boolean.logicalXor(true, false) +
                Integer.BYTES +
                Long.compareUnsigned(-1, 1) +
                Long.divideUnsigned(-1, 3) +
                Long.toUnsignedString(-1) +
                Integer.toUnsignedLong(-1) +
                Integer.divideUnsigned(-1, 3)
        );
        System.out.println(
            Math.sin(0) +
                Math.cos(0) +
                Math.tan(0) +
                Math.atan2(0, 1) +
                Math.log(1) +
                Math.floor(1.5) +
                Math.toRadians(0) +
                Math.multiplyExact(2L, 3L) +
                Math.subtractExact(1, 2) +
                Math.negateExact(1) +
                Math.toIntExact(1L) +
                Math.incrementExact(1) +
                Math.copySign(1.0, -1) +
                Math.random() * 0 +
                Math.floorDiv(1L, 2L) +
                Math.asin(0) +
                Math.signum(1f)
        );
        List<Integer> l = new ArrayList<>(Arrays.asList(3, 1, 2));
        Collections.reverse(l);
        Collections.rotate(l, 1);
        Collections.fill(new ArrayList<>(l), 0);
        l.addAll(1, Arrays.asList(7, 8));
        l.removeAll(Collections.singleton(9));
        System.out.println(
            l +
                "" +
                l.containsAll(l) +
                l.lastIndexOf(1) +
                l.toArray().length +
                Collections.disjoint(l, l) +
                Collections.unmodifiableList(l) +
                ((ArrayList<Integer>) l).clone()
        );
        int[] a = { 3, 1, 2 };
        Arrays.sort(a, 0, 2);
        Arrays.fill(a, 0, 1, 9);
        Integer[] bx = { 1, 2 };
        Arrays.sort(bx, Collections.reverseOrder());
        Arrays.sort(bx, 0, 1, (x, y) -> x - y);
        char[] cs = { 'b', 'a' };
        Arrays.sort(cs);
        long[] ls = { 2, 1 };
        Arrays.sort(ls);
        double[] ds = { 2, 1 };
        Arrays.sort(ds);
        System.out.println(
            Arrays.equals(cs, cs) +
                "" +
                Arrays.hashCode(cs) +
                Arrays.hashCode(ls) +
                Arrays.binarySearch(ls, 1) +
                Arrays.copyOf(cs, 3).length +
                Arrays.copyOf(new boolean[0], 1)[0] +
                Arrays.toString(new short[1])
        );
        HashMap<String, Integer> m = new HashMap<>();
        m.put("a", 1);
        m.replace("a", 2);
        System.out.println(m.containsValue(2) + "" + new HashSet<>(m.values()) + new LinkedHashSet<>(m.keySet()));
        LinkedList<Integer> ll = new LinkedList<>(l);
        System.out.println(
            ll.getFirst() + ll.getLast() + ll.element() + ll.descendingIterator().next() + ll.pollLast() + ll.remove()
        );
        TreeSet<Integer> ts = new TreeSet<>(l);
        System.out.println(ts.floor(2) + ts.higher(1) + "" + ts.descendingSet() + ts.subSet(1, 3) + ts.pollFirst());
        System.out.println(
            EnumSet.allOf(RoundingMode.class).size() +
                "" +
                EnumSet.range(RoundingMode.UP, RoundingMode.DOWN) +
                EnumSet.complementOf(EnumSet.noneOf(RoundingMode.class)).size()
        );
    }
}

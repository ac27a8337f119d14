package library;

import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Members that small programs reach for. */
public class Assorted {

    public static void main(String[] args) throws Exception {
        System.out.println(
            Integer.MAX_VALUE +
                " " +
                Long.SIZE +
                " " +
                (int) Character.MAX_VALUE +
                " " +
                Byte.MIN_VALUE +
                " " +
                Double.isNaN(0.0 / 0) +
                Float.compare(1f, 2f) +
                Integer.signum(-4) +
                Integer.reverse(1) +
                Long.highestOneBit(100) +
                Integer.toOctalString(8) +
                Long.toString(255, 2) +
                Integer.valueOf("12") +
                Short.parseShort("3") +
                Boolean.toString(true) +
                Character.toString('c') +
                Double.toString(1) +
                Integer.toUnsignedString(-1) +
                Character.forDigit(11, 16) +
                Character.isUpperCase('A') +
                Character.isAlphabetic('a') +
                Long.hashCode(-1) +
                Boolean.compare(true, false)
        );
        System.out.println(
            Math.sqrt(2) +
                " " +
                Math.pow(2, 10) +
                " " +
                Math.hypot(3, 4) +
                " " +
                Math.signum(-2.0) +
                " " +
                Math.rint(2.5) +
                " " +
                Math.cbrt(27) +
                " " +
                Math.log10(1000) +
                " " +
                Math.toDegrees(Math.PI) +
                " " +
                Math.exp(0) +
                " " +
                Math.abs(-1)
        );
        try {
            Math.addExact(Integer.MAX_VALUE, 1);
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
        Random random = new Random(42);
        System.out.println(
            random.nextInt(100) + " " + random.nextLong() + " " + random.nextDouble() + " " + random.nextBoolean()
        );
        AtomicInteger counter = new AtomicInteger();
        counter.incrementAndGet();
        System.out.println(counter.addAndGet(2) + " " + counter + new AtomicLong(5).getAndIncrement());
        BigInteger big = BigInteger.ONE;
        for (int i = 2; i < 26; i++) big = big.multiply(BigInteger.valueOf(i));
        System.out.println(
            big + " " + big.mod(BigInteger.TEN.pow(9)) + " " + big.gcd(new BigInteger("1001")) + " " + big.bitLength()
        );
        System.out.println(big.negate().hashCode() + " " + big.floatValue() + " " + big.longValue() + big.toString(36));
        BitSet bits = new BitSet();
        bits.set(3);
        bits.set(64);
        bits.flip(1);
        System.out.println(bits + " " + bits.cardinality() + bits.get(3) + bits.nextSetBit(4));
        bits.set(60, 63);
        System.out.println(bits.hashCode() + " " + bits.length() + " " + bits.nextClearBit(60));
        List<String> gaps = new ArrayList<>(Arrays.asList("b", null, "a"));
        gaps.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
        for (ListIterator<String> back = gaps.listIterator(3); back.hasPrevious(); ) {
            if (back.previous() == null) back.remove();
            else System.out.print(back.nextIndex());
        }
        gaps.listIterator().add("first");
        System.out.println(gaps);
        StringTokenizer words = new StringTokenizer("a b,c", " ,");
        while (words.hasMoreTokens()) System.out.print(words.nextToken());
        System.out.println(new StringJoiner(",", "[", "]").add("a").add("b"));
        System.out.println(new AbstractMap.SimpleEntry<>("k", 1).getKey().length());
        List<Double> reals = new ArrayList<>(Arrays.asList(2.0, -1.0));
        reals.sort(Comparator.comparingDouble(d -> d * d));
        ListIterator<Double> each = reals.listIterator();
        each.next();
        each.set(0.0);
        System.out.println(
            reals +
                Arrays.deepToString(new int[][] { { 1 }, { 2, 3 } }) +
                Arrays.deepToString(new double[1][1]) +
                Arrays.deepToString(new char[][] { { 'c' } }) +
                Objects.toString(null, "none") +
                Collections.nCopies(2, 'x') +
                Arrays.toString(new long[] { 1L << 60 }) +
                Arrays.toString(new float[] { 1 })
        );
        System.out.print(1);
        System.out.print('c');
        System.out.print(2.0f);
        System.out.format("%s%n", true);
        System.out.println();
        System.out.flush();
    }
}

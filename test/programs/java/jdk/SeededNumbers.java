package jdk;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.*;

/** Random's sequences, searching, and every way to round a quotient. */
public class SeededNumbers {
    public static void main(String[] args) {
        for (long seed : new long[] {0, -1, 1345435247779935L, Long.MIN_VALUE}) {
            Random random = new Random(seed);
            System.out.println(random.nextInt() + " " + random.nextLong() + " " + random.nextDouble() + " "
                + random.nextFloat() + " " + random.nextBoolean());
            for (int bound : new int[] {1, 7, 64, 1 << 30, (1 << 30) + 1, (1 << 30) + 1, Integer.MAX_VALUE}) {
                System.out.print(random.nextInt(bound) + " ");
            }
            List<Integer> cards = Arrays.asList(1, 2, 3, 4, 5, 6, 7);
            Collections.shuffle(cards, random);
            System.out.println(cards);
        }
        long[] sorted = {Long.MIN_VALUE, -5, 0, 0, 0, 9, Long.MAX_VALUE - 1};
        for (long key : new long[] {Long.MIN_VALUE, -6, 0, 8, Long.MAX_VALUE}) {
            System.out.print(Arrays.binarySearch(sorted, key) + " ");
        }
        System.out.println(Arrays.hashCode(sorted));
        for (RoundingMode mode : RoundingMode.values()) {
            System.out.print(mode);
            for (long dividend : new long[] {-25, -16, -15, -4, 0, 5, 11, 15, 20, Long.MAX_VALUE}) {
                for (long divisor : new long[] {10, -10}) {
                    try {
                        System.out.print(" " + new BigDecimal(dividend).divide(new BigDecimal(divisor), mode).longValue());
                    } catch (ArithmeticException e) {
                        System.out.print(" (" + e.getMessage() + ")");
                    }
                }
            }
            System.out.println();
        }
        for (long dividend : new long[] {0, 1}) {
            try {
                new BigDecimal(dividend).divide(new BigDecimal(0L), RoundingMode.UP);
            } catch (ArithmeticException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}

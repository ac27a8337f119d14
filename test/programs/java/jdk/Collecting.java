package jdk;

import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.function.*;
import java.util.stream.*;

public class Collecting {
  enum Plan { FREE, BASIC, PRO }

  static class Invoice {
    final String customer;
    final Plan plan;
    final int days;
    final BigDecimal amount;

    Invoice(String customer, Plan plan, int days, String amount) {
      this.customer = customer;
      this.plan = plan;
      this.days = days;
      this.amount = new BigDecimal(amount);
    }

    String getCustomer() { return customer; }
    Plan getPlan() { return plan; }
    int getDays() { return days; }
    BigDecimal getAmount() { return amount; }
    public String toString() { return customer + ":" + amount; }
  }

  public static void main(String[] args) {
    List<Invoice> all = Arrays.asList(
        new Invoice("ann", Plan.PRO, 31, "99.90"), new Invoice("bob", Plan.BASIC, 28, "19.5"),
        new Invoice("ann", Plan.BASIC, 12, "7.333"), new Invoice("cy", Plan.FREE, 30, "0"));

    BigDecimal total = all.stream().map(Invoice::getAmount).reduce(BigDecimal.ZERO, BigDecimal::add);
    System.out.println(total + " " + total.setScale(2, RoundingMode.HALF_EVEN) + " " + total.divide(BigDecimal.valueOf(7), MathContext.DECIMAL32));
    System.out.println(total.divide(new BigDecimal(3), 4, BigDecimal.ROUND_HALF_UP).stripTrailingZeros().toPlainString() + " " + BigDecimal.valueOf(5.0));
    System.out.println(all.stream().filter(i -> i.days > 20).map(i -> i.customer.toUpperCase()).collect(toList()));
    Map<String, List<Invoice>> byCustomer = all.stream().collect(groupingBy(Invoice::getCustomer));
    System.out.println(byCustomer);
    Map<Plan, Long> counts = all.stream().collect(groupingBy(Invoice::getPlan, TreeMap::new, counting()));
    System.out.println(counts);
    Map<String, Integer> days = all.stream().collect(groupingBy(i -> i.customer, summingInt(i -> i.days)));
    System.out.println(days);
    Map<String, Set<Plan>> plans = all.stream().collect(groupingBy(Invoice::getCustomer, mapping(Invoice::getPlan, toCollection(TreeSet::new))));
    System.out.println(plans);
    Map<String, BigDecimal> sums = all.stream().collect(toMap(Invoice::getCustomer, Invoice::getAmount, BigDecimal::add, LinkedHashMap::new));
    System.out.println(sums);
    System.out.println(all.stream().collect(partitioningBy(i -> i.amount.signum() > 0)).get(false).get(0).customer);
    System.out.println(all.stream().map(Invoice::getCustomer).distinct().sorted(Comparator.reverseOrder()).collect(joining(", ", "<", ">")));
    System.out.println(all.stream().sorted(Comparator.comparing(Invoice::getPlan).thenComparing(Invoice::getDays)).skip(1).limit(2).collect(toList()));
    System.out.println(all.stream().mapToInt(Invoice::getDays).summaryStatistics());
    System.out.println(all.stream().max(Comparator.comparingInt(Invoice::getDays)).map(Invoice::getCustomer).orElse("none"));
    System.out.println(byCustomer.values().stream().flatMap(List::stream).mapToDouble(i -> i.amount.doubleValue()).sum());
    System.out.println(sums.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey).findFirst().get().length());
    System.out.println("" + IntStream.rangeClosed(1, 5).mapToObj(n -> "d" + n).collect(collectingAndThen(toList(), Collections::unmodifiableList)));
    System.out.println(Stream.iterate(1L, n -> n * 1000).peek(n -> System.out.print(n + " ")).limit(7).mapToLong(Long::longValue).sum());
    System.out.println(Arrays.toString(Stream.concat(Stream.of("a"), Arrays.stream(new String[] {"b", "c"})).toArray(String[]::new)));
    System.out.println("a1b2".chars().filter(Character::isDigit).count() + " " + StreamSupport.stream(all.spliterator(), false).anyMatch(i -> i.days == 12));
    try {
      all.stream().collect(toMap(Invoice::getCustomer, Function.identity()));
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
    System.out.println(TimeUnit.DAYS.toMillis(3) + " " + TimeUnit.HOURS.convert(7_200_001, TimeUnit.MILLISECONDS));
    System.out.println(UUID.nameUUIDFromBytes("invoice".getBytes()) + " " + UUID.randomUUID().version());
  }
}

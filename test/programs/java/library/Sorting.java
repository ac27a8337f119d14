package library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/** Comparators, written out and composed. */
public class Sorting {

    static class Person implements Comparable<Person> {

        final String name;
        final int age;

        Person(String name, int age) {
            this.name = name;
            this.age = age;
        }

        String getName() {
            return name;
        }

        int getAge() {
            return age;
        }

        public int compareTo(Person o) {
            return name.compareTo(o.name);
        }

        @Override
        public String toString() {
            return name + age;
        }
    }

    public static void main(String[] args) throws Exception {
        List<Person> people = new ArrayList<>(
            Arrays.asList(new Person("Cy", 30), new Person("Al", 41), new Person("Bo", 30), new Person("Dee", 9))
        );
        Collections.sort(
            people,
            new Comparator<Person>() {
                @Override
                public int compare(Person a, Person b) {
                    return Integer.compare(a.age, b.age);
                }
            }
        );
        System.out.println(people);
        Collections.sort(people);
        System.out.println(people);
        people.sort(Comparator.comparing(Person::getAge).reversed().thenComparing(Person::getName));
        System.out.println(people);
        people.sort(Comparator.comparingInt(p -> p.name.length() * -p.age));
        System.out.println(people);
        Collections.sort(people, Comparator.comparing(p -> p.name, Comparator.reverseOrder()));
        System.out.println(people);
        System.out.println(Collections.min(people, Comparator.comparing(p -> p.age)).name);
        Set<Person> byAge = new TreeSet<>((a, b) -> a.age - b.age);
        byAge.addAll(people);
        System.out.println(byAge);
        PriorityQueue<int[]> heap = new PriorityQueue<>((a, b) -> b[1] - a[1]);
        heap.add(new int[] { 1, 2 });
        heap.add(new int[] { 3, 4 });
        System.out.println(heap.peek()[0]);
        String[] words = { "bb", "C", "a" };
        Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
        System.out.println(Arrays.toString(words));
    }
}

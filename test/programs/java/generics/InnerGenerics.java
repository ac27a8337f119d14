package generics;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map;

/** An inner class sees the type arguments of the class around it. */
public class InnerGenerics {

    static class Chain<T> implements Iterable<T> {

        class Link {

            T value;
            Link next;

            Link(T value) {
                this.value = value;
            }

            T get() {
                return value;
            }

            <U> Map<T, U> with(U u) {
                return Collections.singletonMap(value, u);
            }
        }

        Link head;

        Link push(T value) {
            Link link = new Link(value);
            link.next = head;
            return (head = link);
        }

        class Cursor implements Iterator<T> {

            Link at = head;

            public boolean hasNext() {
                return at != null;
            }

            public T next() {
                T value = at.value;
                at = at.next;
                return value;
            }
        }

        public Cursor iterator() {
            return new Cursor();
        }
    }

    static class Words extends Chain<String> {

        int firstLength() {
            Link link = head;
            return link.value.length() + head.get().length();
        }
    }

    static String kind(Object o) {
        return "object";
    }

    static String kind(String s) {
        return "string";
    }

    public static void main(String[] args) throws Exception {
        Chain<String> chain = new Chain<>();
        System.out.println(chain.push("one").get().length());
        Chain<String>.Link link = chain.push("three");
        System.out.println(link.next.value.toUpperCase() + kind(link.value));
        System.out.println(chain.iterator().next().charAt(0));
        System.out.println(chain.new Link("new").with(2).get("new") + 1);
        for (String s : chain) System.out.println(s);
        Chain<Integer> numbers = new Chain<>();
        System.out.println(numbers.push(2).value + numbers.head.get());
        Words words = new Words();
        words.push("four");
        System.out.println(words.firstLength());
    }
}

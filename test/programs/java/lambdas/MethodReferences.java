package lambdas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The four kinds of method reference. */
public class MethodReferences {

    static class Animal {

        final String name;

        Animal() {
            this("nameless");
        }

        Animal(String name) {
            this.name = name;
        }

        String speak() {
            return name;
        }

        static String of(int n) {
            return "int";
        }

        static String of(String s) {
            return "string";
        }

        static int count(String... all) {
            return all.length;
        }
    }

    static class Dog extends Animal {

        @Override
        String speak() {
            return "woof";
        }
    }

    static Animal make() {
        System.out.println("evaluated");
        return new Animal("made");
    }

    public static void main(String[] args) throws Exception {
        Function<String, Integer> parse = Integer::parseInt,
            length = String::length;
        System.out.println(parse.apply("41") + length.apply("x"));
        Function<Animal, String> speak = Animal::speak;
        System.out.println(speak.apply(new Dog()));
        Supplier<Animal> blank = Animal::new;
        Function<String, Animal> named = Animal::new;
        System.out.println(blank.get().name + named.apply("rex").name);
        Supplier<String> bound = make()::speak;
        System.out.println(bound.get() + bound.get());
        Animal changing = new Animal("before");
        Supplier<String> early = changing::speak;
        changing = null;
        System.out.println(early.get());
        try {
            Supplier<String> none = changing::speak;
            System.out.println("bound");
        } catch (NullPointerException e) {
            System.out.println("null receiver");
        }
        Function<Integer, String> ofInt = Animal::of;
        Function<String, String> ofText = Animal::of;
        BiFunction<String, String, Integer> gathered = Animal::count;
        System.out.println(ofInt.apply(1) + ofText.apply("") + gathered.apply("a", "b"));
        Function<Integer, int[]> array = int[]::new;
        Function<int[], int[]> copy = int[]::clone;
        System.out.println(copy.apply(array.apply(3)).length);
        Supplier<List<String>> lists = ArrayList::new;
        List<String> list = lists.get();
        Consumer<String> add = list::add;
        add.accept("b");
        add.accept("A");
        list.sort(String::compareToIgnoreCase);
        list.forEach(System.out::println);
        BinaryOperator<Long> max = Math::max;
        Function<Character, String> text = String::valueOf;
        Predicate<String> isB = "b"::equals;
        Function<Object, String> show = Object::toString;
        System.out.println(max.apply(1L, 2L) + text.apply('c') + isB.negate().test("b") + show.apply(1.0));
    }
}

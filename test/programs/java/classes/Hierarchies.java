package classes;

import java.util.Arrays;
import java.util.Collections;

/** Member types, constants and generic methods across a deep hierarchy. */
public class Hierarchies {

    interface Visitor<R, P> {
        R visit(Leaf leaf, P p);
        R visit(Branch branch, P p);
    }

    abstract static class Tree {

        private static int ids;
        protected final int id = ++ids;

        enum Colour {
            RED,
            BLACK,
        }

        abstract <R, P> R accept(Visitor<R, P> v, P p);

        static class Meta {

            Colour colour = Colour.RED;
        }
    }

    static final class Leaf extends Tree {

        Meta meta = new Meta();

        <X, Y> X accept(Visitor<X, Y> v, Y y) {
            return v.visit(this, y);
        }
    }

    static final class Branch extends Tree {

        final Tree[] children;

        Branch(Tree... children) {
            this.children = children;
        }

        <R, P> R accept(Visitor<R, P> v, P p) {
            return v.visit(this, p);
        }
    }

    static class Raw implements Comparable {

        public int compareTo(Object o) {
            return 0;
        }
    }

    static class Erasing extends Tree {

        @SuppressWarnings("rawtypes")
        Object accept(Visitor v, Object p) {
            return "erased";
        }
    }

    static class Early extends Late {

        public int value() {
            return super.value() + 1;
        }
    }

    static class Late implements Later.Face {

        public int value() {
            return 1;
        }
    }

    static class Later {

        interface Face {}

        static class Nested extends Later {}
    }

    static class Sorted<T extends Comparable<T>> implements Comparable<Sorted<T>> {

        T key;

        Sorted(T key) {
            this.key = key;
        }

        public int compareTo(Sorted<T> o) {
            return key.compareTo(o.key);
        }
    }

    public static void main(String[] args) throws Exception {
        Tree tree = new Branch(new Leaf(), new Branch(new Leaf()));
        System.out.println(
            tree.accept(
                new Visitor<Integer, Integer>() {
                    public Integer visit(Leaf leaf, Integer depth) {
                        return depth * 10 + leaf.id + leaf.meta.colour.ordinal();
                    }

                    public Integer visit(Branch branch, Integer depth) {
                        int sum = 0;
                        for (Tree child : branch.children) sum += child.accept(this, depth + 1);
                        return sum;
                    }
                },
                0
            ) + 1
        );
        tree.accept(
            new Visitor<Void, StringBuilder>() {
                public Void visit(Leaf l, StringBuilder b) {
                    return null;
                }

                public Void visit(Branch branch, StringBuilder b) {
                    System.out.println(b.append(branch.id));
                    return null;
                }
            },
            new StringBuilder()
        );
        Tree erasing = new Erasing();
        System.out.println(
            erasing.<Object, String>accept(null, "") +
                " " +
                new Raw().compareTo(1) +
                Branch.Colour.BLACK +
                (new Later.Nested() instanceof Later)
        );
        System.out.println(Collections.max(Arrays.asList(new Sorted<>("a"), new Sorted<>("b"))).key.length());
    }
}

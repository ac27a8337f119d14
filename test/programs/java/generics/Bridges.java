package generics;

/** A generic method is overridden through its erasure. */
public class Bridges {

    interface Handler<T> {
        String handle(T value);
    }

    interface TextHandler {
        String handle(String value);
    }

    static class Both implements Handler<String>, TextHandler {

        public String handle(String value) {
            return "string " + value;
        }

        public String handle(Integer value) {
            return "overload";
        }
    }

    abstract static class Node<T> {

        T data;

        void set(T data) {
            this.data = data;
        }

        T get() {
            return data;
        }

        Object copy() {
            return "node";
        }
    }

    static class IntNode extends Node<Integer> {

        @Override
        void set(Integer data) {
            super.set(data + 1);
        }

        @Override
        Integer get() {
            return super.get() * 2;
        }

        @Override
        String copy() {
            return "int " + super.copy();
        }
    }

    static class Plain {

        public String handle(Long value) {
            return "inherited " + value;
        }
    }

    static class Adopts extends Plain implements Handler<Long> {}

    static class Generic<T> {

        public String handle(T value) {
            return "generic " + value;
        }
    }

    static class Narrows extends Generic<String> implements TextHandler {}

    static class Bounded<N extends Number> implements Handler<N> {

        public String handle(N value) {
            return "number " + value.intValue();
        }
    }

    static class Exact extends Bounded<Double> {

        @Override
        public String handle(Double value) {
            return "double " + super.handle(value);
        }
    }

    @SuppressWarnings({ "unchecked", "rawtypes" })
    public static void main(String[] args) throws Exception {
        Both both = new Both();
        System.out.println(((Handler<String>) both).handle("a") + ((TextHandler) both).handle("b") + both.handle(1));
        Node<Integer> node = new IntNode();
        node.set(1);
        System.out.println(node.get() + " " + node.copy());
        System.out.println(((Handler<Long>) new Adopts()).handle(2L));
        System.out.println(((TextHandler) new Narrows()).handle("n"));
        Handler<Double> exact = new Exact();
        System.out.println(exact.handle(2.5));
        try {
            ((Handler) both).handle(5);
            System.out.println("accepted");
        } catch (ClassCastException e) {
            System.out.println("the bridge casts");
        }
    }
}

package classes;

import java.util.ArrayList;
import java.util.List;

/** Anonymous classes are classes like any other. */
public class AnonymousClasses {

    interface Greeter {
        String greet();
    }

    abstract static class Shape {

        final String name;

        Shape(String name, int... sides) {
            this.name = name + sides.length;
        }

        abstract double area();
    }

    static class Holder {

        final Greeter greeter;

        Holder(Greeter greeter) {
            this.greeter = greeter;
        }
    }

    static class Early extends Holder {

        Early(final String word) {
            super(
                new Greeter() {
                    public String greet() {
                        return word;
                    }
                }
            );
        }
    }

    static final Greeter STATIC = new Greeter() {
        public String greet() {
            return getClass().getName();
        }
    };
    String name = "outer";
    final Greeter field = new Greeter() {
        public String greet() {
            return name;
        }
    };

    public static void main(String[] args) throws Exception {
        final double side = args.length + 2;
        final String name = "local";
        Object shape = new Shape("square", 1, 2) {
            double scale;

            {
                scale = side * 2;
            }

            double area() {
                return side * scale;
            }

            @Override
            public String toString() {
                return name + " " + area();
            }
        };
        System.out.println(
            shape +
                " " +
                (shape instanceof Shape) +
                (shape instanceof Greeter) +
                (STATIC instanceof Greeter) +
                " [" +
                shape.getClass().getSimpleName() +
                "] " +
                shape.getClass().getSuperclass().getName()
        );
        System.out.println(
            STATIC.greet() + " " + new AnonymousClasses().field.greet() + " " + new Early("early").greeter.greet()
        );
        List<Greeter> all = new ArrayList<Greeter>() {
            {
                add(STATIC);
            }
        };
        for (int i = 0; i < 2; i++) {
            final int copy = i;
            all.add(
                new Greeter() {
                    int calls;

                    public String greet() {
                        return new Greeter() {
                            public String greet() {
                                return name + copy + ++calls;
                            }
                        }.greet();
                    }
                }
            );
        }
        for (Greeter g : all) System.out.println(g.greet() + g.greet());
        System.out.println(all.get(1).getClass() == all.get(2).getClass());
        System.out.println(
            new Object() {
                int x = 4;
            }.x
        );
    }
}

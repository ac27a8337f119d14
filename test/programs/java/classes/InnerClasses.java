package classes;

/** An inner class reaches the instances around it. */
public class InnerClasses {

    private int count;
    private final String name;

    InnerClasses(String name) {
        this.name = name;
    }

    class Inner {

        final String name = "inner" + ++count;

        class Deep {

            String path() {
                count += 10;
                return InnerClasses.this.name + "/" + Inner.this.name + "/" + name + count;
            }
        }

        Inner sibling() {
            return new Inner();
        }
    }

    class Child extends Inner {

        Child() {
            this(1);
        }

        Child(int n) {
            super();
        }

        String owner() {
            return InnerClasses.this.name;
        }
    }

    static class Outside extends Inner {

        Outside(InnerClasses owner) {
            owner.super();
        }
    }

    static class Heir extends InnerClasses {

        Heir() {
            super("heir");
        }

        Inner make() {
            return new Inner() {};
        }
    }

    static class Nested {

        private static int hidden = 4;

        private Nested() {}
    }

    public static void main(String[] args) throws Exception {
        InnerClasses a = new InnerClasses("a"),
            b = new InnerClasses("b");
        Inner inner = a.new Inner();
        System.out.println(inner.new Deep().path());
        System.out.println(b.new Inner().sibling().new Deep().path());
        Child child = a.new Child();
        System.out.println(child.owner() + child.new Deep().path());
        System.out.println(new Outside(b).new Deep().path());
        System.out.println(new Heir().make().new Deep().path());
        System.out.println(new Nested().hidden);
        System.out.println(
            b.new Inner() {
                String tag() {
                    return name + "!";
                }
            }.tag()
        );
        InnerClasses none = null;
        try {
            none.new Child();
        } catch (NullPointerException e) {
            System.out.println("no outer instance");
        }
    }
}

package classes;

/** A private method overrides nothing and is never overridden. */
public class PrivateMethods {

    static class Base {

        private String name() {
            return "base";
        }

        private static String tag() {
            return "base tag";
        }

        String call() {
            return name() + " " + tag();
        }

        String other(Base base) {
            return base.name();
        }
    }

    static class Middle extends Base {

        private String name() {
            return "middle";
        }

        String callMiddle() {
            return name() + " " + super.name();
        }
    }

    static class Leaf extends Middle {

        public String name() {
            return "leaf";
        }

        int tag() {
            return 1;
        }
    }

    private String outer() {
        return "outer";
    }

    class Inner extends PrivateMethods {

        String call() {
            return outer();
        }
    }

    public static void main(String[] args) throws Exception {
        Leaf leaf = new Leaf();
        System.out.println(leaf.call());
        System.out.println(leaf.callMiddle());
        System.out.println(leaf.name() + leaf.tag());
        System.out.println(leaf.other(leaf) + ((Middle) leaf).name());
        System.out.println(new PrivateMethods().new Inner().call());
    }
}

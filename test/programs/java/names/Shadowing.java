package names;

/** The nearest declaration wins, from the point where it stands. */
public class Shadowing {

    static int x = 1;
    int y = 2;
    static String String = "field named String";

    static class Base {

        int y = 3;

        String label() {
            return "base";
        }
    }

    static class Secretive {

        private int y = 4;
    }

    String label() {
        return "outer";
    }

    class Inherits extends Base {

        String show() {
            return y + label() + Shadowing.this.y + Shadowing.this.label();
        }
    }

    class DoesNot extends Secretive {

        int show() {
            return y;
        }
    }

    static <String> String identity(String s) {
        return s;
    }

    static int x(int x) {
        return x + Shadowing.x;
    }

    public static void main(String[] args) throws Exception {
        System.out.println(x);
        {
            System.out.println(x);
            int x = Shadowing.x + 10;
            System.out.println(x(x));
        }
        for (int x = 5; x < 6; x++) System.out.println(x);
        for (int x : new int[] { x, x + 1 }) System.out.println(x);
        int y = (y = 2) * y;
        System.out.println(y);
        Shadowing s = new Shadowing();
        System.out.println(s.new Inherits().show() + s.new DoesNot().show());
        System.out.println(String.length() + identity(1));
        final int z = args.length + 7;
        new Object() {
            void run() {
                System.out.println(z);
                int z = 8;
                System.out.println(z);
            }
        }.run();
    }
}

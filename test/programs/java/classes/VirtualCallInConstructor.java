package classes;

/** A subclass keeps what its super constructor's call set, unless it has an initialiser. */
public class VirtualCallInConstructor {

    abstract static class Base {

        Base() {
            assemble();
        }

        abstract void assemble();
    }

    static class Derived extends Base {

        int kept;
        String keptText;
        int reset = 5;
        int zeroed = 0;
        Object nulled = null;
        final int constant = 7;
        final String computed = "c".trim();
        long wide;
        boolean flag;
        char letter;
        double real;

        @Override
        void assemble() {
            System.out.println(
                kept +
                    " " +
                    keptText +
                    " " +
                    reset +
                    " " +
                    constant +
                    " " +
                    computed +
                    " " +
                    wide +
                    " " +
                    flag +
                    " " +
                    (int) letter +
                    " " +
                    real
            );
            kept = reset = zeroed = 9;
            nulled = keptText = "set";
        }
    }

    public static void main(String[] args) throws Exception {
        Derived d = new Derived();
        System.out.println(d.kept + " " + d.keptText + " " + d.reset + " " + d.zeroed + " " + d.nulled);
        final String captured = "captured".trim();
        new Base() {
            String own = "own";

            void assemble() {
                System.out.println(captured + " " + own);
            }
        };
    }
}

package names;

import static java.lang.Math.*;
import static names.first.Widget.LIMIT;
import static names.first.Widget.describe;

import names.first.*;
import names.first.Widget.Part;

/** Imports, classes of one name in two packages, and package-private methods. */
public class Packages {

    public static void main(String[] args) throws Exception {
        Widget first = new Widget();
        names.second.Widget second = new names.second.Widget();
        System.out.println(first.show() + " " + second.show() + " " + second.local());
        System.out.println(
            LIMIT + describe(1) + describe("s") + max(abs(-2), 1) + floor(PI) + new Part().getClass().getName()
        );
        System.out.println(second instanceof Widget);
        System.out.println(
            new Widget(3) {
                int peek() {
                    return size;
                }
            }.peek()
        );
    }
}

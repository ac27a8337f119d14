package names;

/** Names that JavaScript reserves or gives a meaning to. */
public class ReservedWords {

    static int name = 1,
        length = 2,
        prototype = 3,
        caller = 4;
    public int constructor = 5,
        __proto__ = 6,
        toString = 7,
        $name = 8,
        _x = 9;
    private int x = 10;

    static int function(
        int var,
        int let,
        int in,
        int typeof,
        int delete,
        int yield,
        int await,
        int arguments,
        int eval,
        int with,
        int export,
        int debugger
    ) {
        return var + let + in + typeof + delete + yield + await + arguments + eval + with + export + debugger;
    }

    public static String name() {
        return "name()";
    }

    public static String call() {
        return "call()";
    }

    public static String prototype() {
        return "prototype()";
    }

    public String constructor() {
        return "constructor()";
    }

    public String then() {
        return "then()";
    }

    public String __proto__() {
        return "proto()";
    }

    public String f(int n) {
        return "f";
    }

    public String f$(int n) {
        return "f$";
    }

    String g() {
        return "g";
    }

    public String _g() {
        return "_g";
    }

    public static void main(String[] args) throws Exception {
        System.out.println(function(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
        ReservedWords o = new ReservedWords();
        System.out.println(
            name + length + prototype + caller + " " + o.constructor + o.__proto__ + o.toString + o.$name + o._x + o.x
        );
        System.out.println(
            name() +
                call() +
                prototype() +
                o.constructor() +
                o.then() +
                o.__proto__() +
                o.f(1) +
                o.f$(1) +
                o.g() +
                o._g()
        );
        int undefined = 1,
            NaN = 2,
            Infinity = 3,
            of = 4,
            async = 5,
            globalThis = 6,
            $ = 7,
            größe = 8,
            数 = 9;
        System.out.println(
            undefined + NaN + Infinity + of + async + globalThis + $ + größe + 数 + " " + 0.0 / 0 + " " + 1.0 / 0
        );
        function: for (;;) {
            await: for (;;) {
                if (of++ == 4) continue await;
                break function;
            }
        }
        System.out.println(of);
        long longAdd = 1L << 60;
        int intDiv = 7,
            Math = 3,
            stringOf = 2,
            cast = 1,
            BLANK = 0,
            ReservedWords = 4,
            elementAt = 0;
        int[] newArray = new int[1];
        Object caught = "c";
        System.out.println(
            longAdd +
                longAdd +
                " " +
                intDiv / stringOf +
                Math * intDiv * of +
                (String) caught +
                caught +
                cast +
                new ReservedWords().x +
                BLANK +
                ReservedWords +
                newArray[elementAt] +
                name()
        );
    }
}

package control;

/** Fall-through, default anywhere, and one scope for all cases. */
public class Switches {

    static String middle(int n) {
        String s = "";
        switch (n) {
            case 1:
                s += "a";
            default:
                s += "d";
            case 2:
                s += "b";
                break;
            case 3:
            case -4:
                s += "c";
        }
        return s;
    }

    static int scoped(int n) {
        switch (n) {
            case 0:
                int shared = 5;
                return shared;
            case 1:
                shared = 7;
                return shared * 2;
            default: {
                int own = 3;
                return own;
            }
        }
    }

    static String letter(char c) {
        switch (c) {
            case 'a':
            case 101:
                return "vowel";
            case '\n':
                return "line";
        }
        return "other";
    }

    static int calls;

    static int next() {
        return ++calls;
    }

    public static void main(String[] args) throws Exception {
        for (int i = -4; i < 5; i++) System.out.print(middle(i) + " ");
        System.out.println(scoped(0) + " " + scoped(1) + " " + scoped(2));
        System.out.println(letter('e') + letter('\n') + letter('z'));
        switch (next()) {
        }
        switch (next()) {
            default:
        }
        switch (next()) {
            case 1:
            case 2:
                System.out.println("early");
            case 3:
                switch (calls) {
                    case 3:
                        System.out.println("nested");
                        break;
                }
                System.out.println("goes on");
        }
        System.out.println(calls);
        Byte boxed = -1;
        switch (boxed) {
            case -1:
                System.out.println("byte");
        }
        Character c = 'x';
        switch (c) {
            case 'x':
                System.out.println("character");
        }
        Integer missing = null;
        try {
            switch (missing) {
                default:
                    System.out.println("default");
            }
        } catch (NullPointerException e) {
            System.out.println("null selector");
        }
        int state = 1;
        switch (state) {
            case 1:
                state = 2;
            case 2:
                if (state == 2) System.out.println("changed");
                break;
            case 3:
                System.out.println("never");
        }
    }
}

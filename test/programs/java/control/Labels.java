package control;

import java.util.Arrays;

/** break and continue, with and without labels. */
public class Labels {

    public static void main(String[] args) throws Exception {
        outer: for (int i = 0; i < 4; i++) {
            for (int j = 0; ; j++) {
                if (j > i) continue outer;
                if (i == 3) break outer;
                if (j == 1) continue;
                System.out.println(i + "," + j);
            }
        }
        block: {
            System.out.println("in");
            if (args.length == 0) break block;
            System.out.println("skipped");
        }
        int n = 0;
        again: do {
            n++;
            while (true) {
                if (n < 3) continue again;
                break;
            }
            System.out.println("n " + n);
        } while (n < 4);
        first: second: for (String word : Arrays.asList("a", "b", "c")) {
            for (int k : new int[] { 1, 2 }) {
                if (word.equals("a")) continue second;
                if (k == 2) break first;
                System.out.println(word + k);
            }
        }
        each: for (int k : new int[] { 1, 2, 3 }) {
            switch (k) {
                case 1:
                    continue;
                case 2:
                    break;
                default:
                    break each;
            }
            System.out.println("after switch " + k);
        }
        check: if (n > 0) {
            if (n > 1) break check;
            System.out.println("skipped");
        }
        n: for (n = 0; n < 2; n++) {
            try {
                continue n;
            } finally {
                System.out.println("finally " + n);
            }
        }
    }
}

package applications;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A stack machine, a priority queue search and dynamic programming. */
public class Machine {

    enum Op {
        PUSH(1),
        ADD,
        MUL,
        DUP,
        SWAP,
        JUMP_IF(1),
        DEC,
        PRINT,
        HALT;

        final int operands;

        Op() {
            this(0);
        }

        Op(int operands) {
            this.operands = operands;
        }
    }

    private final long[] stack = new long[8];
    private int top = -1,
        counter;

    void run(Object... code) {
        loop: while (true) {
            Op op = (Op) code[counter++];
            int operand = op.operands > 0 ? (Integer) code[counter++] : 0;
            switch (op) {
                case PUSH:
                    stack[++top] = operand;
                    break;
                case ADD:
                    stack[--top] += stack[top + 1];
                    break;
                case MUL:
                    stack[top - 1] *= stack[top--];
                    break;
                case DUP:
                    stack[top + 1] = stack[top++];
                    continue;
                case SWAP:
                    long held = stack[top];
                    stack[top] = stack[top - 1];
                    stack[top - 1] = held;
                    break;
                case JUMP_IF:
                    if (stack[top--] != 0) counter = operand;
                    break;
                case DEC:
                    stack[top]--;
                    break;
                case PRINT:
                    held = stack[top];
                    System.out.println(held);
                    break;
                default:
                    break loop;
            }
        }
    }

    static long[] shortest(int[][] edges, int nodes) {
        long[] best = new long[nodes];
        Arrays.fill(best, Long.MAX_VALUE);
        PriorityQueue<long[]> open = new PriorityQueue<long[]>(
            11,
            new Comparator<long[]>() {
                public int compare(long[] a, long[] b) {
                    return a[1] < b[1] ? -1 : a[1] > b[1] ? 1 : 0;
                }
            }
        );
        open.offer(new long[] { 0, (best[0] = 0) });
        while (!open.isEmpty()) {
            long[] at = open.poll();
            for (int[] e : edges)
                if (e[0] == at[0] && at[1] + e[2] < best[e[1]]) open.offer(new long[] {
                    e[1],
                    (best[e[1]] = at[1] + e[2]),
                });
        }
        return best;
    }

    static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) for (int j = 0; j <= b.length(); j++) d[i][j] =
            i * j == 0
                ? i + j
                : Math.min(
                      Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                      d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1)
                  );
        return d[a.length()][b.length()];
    }

    public static void main(String[] args) throws Exception {
        new Machine().run(
            Op.PUSH,
            3,
            Op.PUSH,
            7,
            Op.SWAP,
            Op.DUP,
            Op.MUL,
            Op.PUSH,
            1,
            Op.ADD,
            Op.PRINT,
            Op.SWAP,
            Op.DEC,
            Op.DUP,
            Op.JUMP_IF,
            4,
            Op.HALT
        );
        try {
            new Machine().run(Op.ADD);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(
            Arrays.toString(
                shortest(
                    new int[][] { { 0, 1, Integer.MAX_VALUE }, { 1, 2, Integer.MAX_VALUE }, { 0, 3, 1 }, { 3, 1, 5 } },
                    5
                )
            )
        );
        System.out.println(distance("kitten", "sitting"));
        boolean[] composite = new boolean[50000];
        int primes = 0;
        for (int i = 2; i < composite.length; i++) {
            if (composite[i]) continue;
            primes++;
            for (long j = (long) i * i; j < composite.length; j += i) composite[(int) j] = true;
        }
        System.out.println(primes);
    }
}

package library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Stack;

/** Lists, queues and stacks. */
public class Lists {

    public static void main(String[] args) throws Exception {
        List<Integer> list = new ArrayList<>();
        for (int i = 0; i < 6; i++) list.add(((i * i) % 7) * 100);
        list.add(1, -1);
        list.set(0, 1000);
        System.out.println(
            list + " " + list.indexOf(400) + list.contains(200) + list.contains(200L) + list.subList(1, 3)
        );
        for (Iterator<Integer> each = list.iterator(); each.hasNext(); ) if (each.next() == 200) each.remove();
        Collections.sort(list);
        System.out.println(list);
        Collections.sort(list, Collections.reverseOrder());
        Collections.swap(list, 0, 1);
        System.out.println(
            list +
                " " +
                Collections.max(list) +
                list.equals(new LinkedList<>(list)) +
                list.hashCode() +
                list.toArray(new Integer[0])[0]
        );
        try {
            list.get(9);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            Collections.unmodifiableList(list).clear();
        } catch (UnsupportedOperationException e) {
            System.out.println("read only");
        }
        Deque<String> deque = new ArrayDeque<>();
        deque.push("a");
        deque.addLast("b");
        deque.offerFirst("c");
        System.out.println(deque + deque.pop() + deque.peekLast() + deque.size());
        Queue<int[]> queue = new LinkedList<>();
        queue.add(new int[] { 4 });
        System.out.println(queue.poll()[0] + " " + queue.poll());
        Stack<Character> stack = new Stack<>();
        stack.push('(');
        System.out.println(stack.peek() == '(' && stack.pop() == 40 && stack.empty());
        PriorityQueue<Long> heap = new PriorityQueue<>(Arrays.asList(5L, 1L, 30L, 4L));
        while (!heap.isEmpty()) System.out.print(heap.poll() + " ");
        list.removeIf(n -> n < 0);
        list.replaceAll(n -> n / 100);
        System.out.println(list);
    }
}

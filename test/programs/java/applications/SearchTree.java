package applications;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** A balanced generic tree with an iterator. */
public class SearchTree {

    static class Tree<K extends Comparable<K>, V> implements Iterable<K> {

        private class Node {

            final K key;
            V value;
            Node left, right;
            int height = 1;

            Node(K key, V value) {
                this.key = key;
                this.value = value;
            }

            Node update() {
                height = 1 + Math.max(height(left), height(right));
                return this;
            }
        }

        private Node root;

        private int height(Node n) {
            return n == null ? 0 : n.height;
        }

        void put(K key, V value) {
            root = put(root, key, value);
        }

        private Node rotate(Node n, boolean toRight) {
            Node top = toRight ? n.left : n.right;
            if (toRight) {
                n.left = top.right;
                top.right = n;
            } else {
                n.right = top.left;
                top.left = n;
            }
            n.update();
            return top.update();
        }

        private Node put(Node n, K key, V value) {
            if (n == null) return new Node(key, value);
            int order = key.compareTo(n.key);
            if (order == 0) n.value = value;
            else if (order < 0) n.left = put(n.left, key, value);
            else n.right = put(n.right, key, value);
            int lean = height(n.left) - height(n.right);
            if (lean > 1) {
                if (key.compareTo(n.left.key) > 0) n.left = rotate(n.left, false);
                return rotate(n, true);
            }
            if (lean < -1) {
                if (key.compareTo(n.right.key) < 0) n.right = rotate(n.right, true);
                return rotate(n, false);
            }
            return n.update();
        }

        public Iterator<K> iterator() {
            final List<Node> path = new ArrayList<>();
            return new Iterator<K>() {
                {
                    descend(root);
                }

                private void descend(Node n) {
                    for (; n != null; n = n.left) path.add(n);
                }

                public boolean hasNext() {
                    return !path.isEmpty();
                }

                public K next() {
                    if (!hasNext()) throw new NoSuchElementException();
                    Node n = path.remove(path.size() - 1);
                    descend(n.right);
                    return n.key;
                }
            };
        }
    }

    public static void main(String[] args) throws Exception {
        Tree<Long, String> tree = new Tree<>();
        long seed = 42;
        for (int i = 0; i < 40; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            tree.put(seed >> 57, "v" + i);
        }
        for (long key : tree) System.out.print(key + " ");
        System.out.println(tree.root.height + " " + tree.root.value.length() + " " + (tree.root.key + 1));
    }
}

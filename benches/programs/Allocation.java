/** Many short-lived trees and cycles beside one tree that stays. */
public class Allocation {
    static class Node {
        Node left, right;

        Node(Node left, Node right) {
            this.left = left;
            this.right = right;
        }

        int size() {
            return left == null ? 1 : 1 + left.size() + right.size();
        }
    }

    static Node tree(int depth) {
        return depth == 0 ? new Node(null, null) : new Node(tree(depth - 1), tree(depth - 1));
    }

    public static void main(String[] args) {
        Node lasting = tree(16);
        int total = 0;
        for (int round = 0; round < 1500; round++) total += tree(10).size();
        for (int round = 0; round < 1000000; round++) {
            Node cycle = new Node(null, null);
            cycle.right = new Node(null, cycle);
            if (cycle.right.right == cycle) total++;
        }
        System.out.println(total + lasting.size());
    }
}

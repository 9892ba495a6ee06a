import java.util.*;

class Sequences extends Cases {
    public static void main(String[] args) { new Sequences().runAll(); }

    static class Squares extends AbstractList {
        public int size() { return 4; }
        public Object get(int i) { return new Integer(i * i); }
    }

    static class Chain extends AbstractSequentialList {
        final List list;
        Chain(List list) { this.list = list; }
        public int size() { return list.size(); }
        public ListIterator listIterator(int i) { return list.listIterator(i); }
    }

    Object run(int number) throws Exception {
        Vector v = new Vector(2, 3);
        v.addElement("a"); v.addElement("b"); v.addElement("c");
        LinkedList d = new LinkedList(v);
        Stack s = new Stack();
        switch (number) {
            case 0: return v.capacity() + " " + v.firstElement() + v.lastElement() + v.elementAt(1) + v.indexOf("a", 1) + v.lastIndexOf("a", 1) + Collections.list(v.elements());
            case 1: v.insertElementAt("x", 1); v.setElementAt("y", 0); v.removeElementAt(2); v.removeElement("c"); v.setSize(3); v.trimToSize(); return v + " " + v.capacity();
            case 2: Vector copy = (Vector) v.clone(); Object[] into = new Object[4]; v.copyInto(into); v.removeAllElements(); return copy + " " + v + Arrays.toString(into);
            case 3: return v.elementAt(3);
            case 4: v.insertElementAt("x", 4); return v;
            case 5: v.removeElementAt(-1); return v;
            case 6: return new Vector().firstElement();
            case 7: return new Vector().elements().nextElement();
            case 8: return new Vector(-1);
            case 9: return new ArrayList(-1);
            case 10: s.push("a"); s.push("b"); return s.search("a") + " " + s.search("z") + s.peek() + s.pop() + s.empty() + s;
            case 11: return s.pop();
            case 12: d.addFirst("0"); d.addLast("z"); d.push("p"); d.offer("o"); return d + " " + d.getFirst() + d.getLast() + d.pop() + d.removeLast() + d.poll() + d.peek() + d.element() + d.pollLast() + d;
            case 13: d.add("a"); d.removeLastOccurrence("a"); Iterator back = d.descendingIterator(); back.next(); back.remove(); return back.next() + " " + d.clone();
            case 14: d.clear(); return d.poll() + " " + d.peekLast();
            case 15: return new LinkedList().removeFirst();
            case 16: ArrayList original = new ArrayList(v), twin = (ArrayList) original.clone(); original.clear(); twin.trimToSize(); twin.ensureCapacity(9); return original + " " + twin;
            case 17: return new Squares() + " " + new Squares().indexOf(new Integer(4)) + new Squares().subList(1, 3) + new Chain(d).get(1) + new Chain(d).remove(0) + new Chain(d).set(0, "s") + d;
            case 18: return "" + new Squares().add("x");
            case 19: return new Chain(d).get(3);
            case 20: return Collections.min(v) + " " + Collections.max(v) + Collections.max(v, Collections.reverseOrder()) + Collections.binarySearch(d, "bb") + Collections.frequency(v, "a") + Collections.nCopies(2, "n") + Collections.EMPTY_LIST;
            case 21: Collections.fill(d, "f"); Collections.copy(v, d.subList(0, 2)); Collections.addAll(v, new String[] {"g"}); return Collections.list(Collections.enumeration(v));
            case 22: return Collections.max(s);
            case 23: return "" + Collections.unmodifiableList(v).remove("z");
            case 24: return Collections.unmodifiableList(v) + " " + Objects.equals(null, null) + Objects.hashCode("a") + Objects.toString(null) + Objects.requireNonNull("r");
            default: return end();
        }
    }
}

package java.util;

import jref.internal.Bounds;
import jref.internal.Natives;

public class LinkedList extends AbstractSequentialList implements List, Deque, Cloneable, java.io.Serializable {
    /** The links form a ring, in which this one stands before the first and after the last. */
    private Link ends = new Link();
    private int size;

    private static final class Link {
        Object element;
        Link before = this, after = this;
    }

    public LinkedList() {}
    public LinkedList(Collection other) { addAll(other); }

    private Link linkAt(int position) {
        if (position < 0 || position > size) throw Bounds.position(position, size);
        Link link = ends;
        if (position < size / 2) for (int i = 0; i <= position; i++) link = link.after;
        else for (int i = size; i > position; i--) link = link.before;
        return link;
    }

    private Link elementAt(int index) {
        if (index == size) throw Bounds.position(index, size);
        return linkAt(index);
    }

    private Link present(Link link) {
        if (link == ends) throw new NoSuchElementException();
        return link;
    }

    private void insertBefore(Link next, Object element) {
        Link link = new Link();
        link.element = element;
        link.before = next.before;
        link.after = next;
        next.before = link.before.after = link;
        size++;
        modCount++;
    }

    private Object unlink(Link link) {
        link.before.after = link.after;
        link.after.before = link.before;
        size--;
        modCount++;
        return link.element;
    }

    private boolean removeMatch(Object element, boolean forwards) {
        Link link = ends;
        do link = forwards ? link.after : link.before;
        while (link != ends && !matches(element, link.element));
        if (link != ends) unlink(link);
        return link != ends;
    }

    public int size() { return size; }
    public boolean contains(Object element) { return indexOf(element) >= 0; }
    public Object get(int index) { return elementAt(index).element; }
    public boolean add(Object element) { insertBefore(ends, element); return true; }
    public void add(int index, Object element) { insertBefore(linkAt(index), element); }
    public boolean addAll(Collection other) { return addAll(size, other); }
    public Object remove(int index) { return unlink(elementAt(index)); }
    public boolean remove(Object element) { return removeMatch(element, true); }
    public ListIterator listIterator(int index) { return new Cursor(index); }

    public void addFirst(Object element) { insertBefore(ends.after, element); }
    public void addLast(Object element) { insertBefore(ends, element); }
    public Object getFirst() { return present(ends.after).element; }
    public Object getLast() { return present(ends.before).element; }
    public Object removeFirst() { return unlink(present(ends.after)); }
    public Object removeLast() { return unlink(present(ends.before)); }
    public boolean offerFirst(Object element) { addFirst(element); return true; }
    public boolean offerLast(Object element) { addLast(element); return true; }
    public Object peekFirst() { return ends.after.element; }
    public Object peekLast() { return ends.before.element; }
    public Object pollFirst() { return size == 0 ? null : unlink(ends.after); }
    public Object pollLast() { return size == 0 ? null : unlink(ends.before); }
    public boolean removeFirstOccurrence(Object element) { return remove(element); }
    public boolean removeLastOccurrence(Object element) { return removeMatch(element, false); }

    public boolean offer(Object element) { return add(element); }
    public Object element() { return getFirst(); }
    public Object peek() { return ends.after.element; }
    public Object poll() { return size == 0 ? null : unlink(ends.after); }
    public Object remove() { return removeFirst(); }
    public void push(Object element) { addFirst(element); }
    public Object pop() { return removeFirst(); }

    public Object set(int index, Object element) {
        Link link = elementAt(index);
        Object old = link.element;
        link.element = element;
        return old;
    }

    public boolean addAll(int index, Collection other) {
        Link next = linkAt(index);
        Object[] added = other.toArray();
        for (int i = 0; i < added.length; i++) insertBefore(next, added[i]);
        return added.length > 0;
    }

    public void clear() {
        ends.before = ends.after = ends;
        size = 0;
        modCount++;
    }

    public Object clone() {
        LinkedList copy = (LinkedList) Natives.copy(this);
        copy.ends = new Link();
        copy.size = 0;
        for (Link link = ends.after; link != ends; link = link.after) copy.add(link.element);
        return copy;
    }

    public Iterator descendingIterator() {
        final Cursor cursor = new Cursor(size);
        return new Iterator() {
            public boolean hasNext() { return cursor.hasPrevious(); }
            public Object next() { return cursor.previous(); }
            public void remove() { cursor.remove(); }
        };
    }

    private final class Cursor implements ListIterator {
        private Link next, last;
        private int index, expected = modCount;

        Cursor(int index) {
            next = linkAt(index);
            this.index = index;
        }

        private void checkUnchanged() {
            if (modCount != expected) throw new ConcurrentModificationException();
        }

        public boolean hasNext() { return index < size; }
        public boolean hasPrevious() { return index > 0; }
        public int nextIndex() { return index; }
        public int previousIndex() { return index - 1; }

        public Object next() {
            checkUnchanged();
            last = present(next);
            next = last.after;
            index++;
            return last.element;
        }

        public Object previous() {
            checkUnchanged();
            last = next = present(next.before);
            index--;
            return last.element;
        }

        public void remove() {
            checkUnchanged();
            if (last == null) throw new IllegalStateException();
            if (last == next) next = last.after;
            else index--;
            unlink(last);
            last = null;
            expected = modCount;
        }

        public void set(Object element) {
            if (last == null) throw new IllegalStateException();
            checkUnchanged();
            last.element = element;
        }

        public void add(Object element) {
            checkUnchanged();
            insertBefore(next, element);
            index++;
            last = null;
            expected = modCount;
        }
    }
}

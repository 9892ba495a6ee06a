package java.util;

/** Walks a list by index, and fails once anything else has changed the list's structure. */
class ListCursor implements ListIterator {
    private final AbstractList list;
    int next, last = -1;
    private int expected;

    ListCursor(AbstractList list, int next) {
        this.list = list;
        this.next = next;
        expected = list.modCount;
    }

    final void checkUnchanged() {
        if (list.modCount != expected) throw new ConcurrentModificationException();
    }

    int size() { return list.size(); }

    Object fetch(int index) {
        checkUnchanged();
        try {
            return list.get(index);
        } catch (IndexOutOfBoundsException beyond) {
            throw new NoSuchElementException(beyond);
        }
    }

    public boolean hasNext() { return next != size(); }
    public boolean hasPrevious() { return next != 0; }
    public int nextIndex() { return next; }
    public int previousIndex() { return next - 1; }

    public Object next() {
        Object element = fetch(next);
        last = next++;
        return element;
    }

    public Object previous() {
        Object element = fetch(next - 1);
        last = --next;
        return element;
    }

    public void remove() {
        if (last < 0) throw new IllegalStateException();
        checkUnchanged();
        list.remove(last);
        next = last;
        last = -1;
        expected = list.modCount;
    }

    public void set(Object element) {
        if (last < 0) throw new IllegalStateException();
        checkUnchanged();
        list.set(last, element);
        expected = list.modCount;
    }

    public void add(Object element) {
        checkUnchanged();
        list.add(next, element);
        next++;
        last = -1;
        expected = list.modCount;
    }
}

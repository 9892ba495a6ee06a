package java.util;

public abstract class AbstractSequentialList extends AbstractList {
    protected AbstractSequentialList() {}

    public abstract ListIterator listIterator(int index);

    public Iterator iterator() { return listIterator(); }
    public Object get(int index) { return next(listIterator(index), index); }
    public void add(int index, Object element) { listIterator(index).add(element); }

    private static Object next(Iterator i, int index) {
        try {
            return i.next();
        } catch (NoSuchElementException beyond) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
    }

    public Object set(int index, Object element) {
        ListIterator i = listIterator(index);
        Object old = next(i, index);
        i.set(element);
        return old;
    }

    public Object remove(int index) {
        ListIterator i = listIterator(index);
        Object old = next(i, index);
        i.remove();
        return old;
    }

    public boolean addAll(int index, Collection other) {
        ListIterator at = listIterator(index);
        for (Iterator i = other.iterator(); i.hasNext(); ) at.add(i.next());
        return at.nextIndex() > index;
    }
}

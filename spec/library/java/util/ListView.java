package java.util;

import jref.internal.Bounds;

/** The result of subList. */
class ListView extends AbstractList {
    private final AbstractList whole;
    private final int offset;
    private int size;

    static final class Indexed extends ListView implements RandomAccess {
        Indexed(AbstractList whole, int from, int to) { super(whole, from, to); }
    }

    ListView(AbstractList whole, int from, int to) {
        this.whole = whole;
        offset = from;
        grown(to - from);
    }

    private void grown(int by) {
        size += by;
        modCount = whole.modCount;
    }

    private int inWhole(int index) {
        if (index < 0 || index >= size()) throw Bounds.element(index, size);
        return offset + index;
    }

    public int size() {
        if (whole instanceof ListView) whole.size();
        if (whole.modCount != modCount) throw new ConcurrentModificationException();
        return size;
    }

    public Object get(int index) { return whole.get(inWhole(index)); }
    public Object set(int index, Object element) { return whole.set(inWhole(index), element); }
    public void add(int index, Object element) { whole.add(offset + checkPosition(index), element); grown(1); }
    public boolean addAll(Collection other) { return addAll(size(), other); }

    public boolean addAll(int index, Collection other) {
        int count = other.size();
        whole.addAll(offset + checkPosition(index), other);
        grown(count);
        return count > 0;
    }

    public Object remove(int index) {
        Object element = whole.remove(inWhole(index));
        grown(-1);
        return element;
    }

    protected void removeRange(int from, int to) {
        whole.removeRange(offset + from, offset + to);
        grown(from - to);
    }
}

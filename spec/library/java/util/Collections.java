package java.util;

import jref.internal.Bounds;

public class Collections {
    public static final List EMPTY_LIST = new Copies(0, null);

    private static Random shuffler;

    private Collections() {}

    public static final List emptyList() { return EMPTY_LIST; }
    public static List singletonList(Object element) { return new Copies(1, element); }

    public static List unmodifiableList(List list) {
        return list instanceof RandomAccess ? new IndexedReadOnly(list) : new ReadOnly(list);
    }

    public static Collection unmodifiableCollection(Collection all) { return new ReadOnlyViews.OfCollection(all); }
    public static Set unmodifiableSet(Set set) { return new ReadOnlyViews.OfSet(set); }
    public static Map unmodifiableMap(Map map) { return new ReadOnlyViews.OfMap(map); }
    public static Comparator reverseOrder() { return reverseOrder(null); }
    public static void sort(List list) { sort(list, null); }
    public static int binarySearch(List list, Object key) { return binarySearch(list, key, null); }
    public static Object min(Collection elements) { return extreme(elements, null, -1); }
    public static Object min(Collection elements, Comparator order) { return extreme(elements, order, -1); }
    public static Object max(Collection elements) { return extreme(elements, null, 1); }
    public static Object max(Collection elements, Comparator order) { return extreme(elements, order, 1); }
    public static void swap(List list, int i, int j) { list.set(i, list.set(j, list.get(i))); }

    public static List nCopies(int count, Object element) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new Copies(count, element);
    }

    public static Comparator reverseOrder(final Comparator order) {
        return new Comparator() {
            public int compare(Object a, Object b) { return ObjectSort.compare(order, b, a); }
        };
    }

    public static void sort(List list, Comparator order) {
        if (list instanceof ReadOnly) throw new UnsupportedOperationException();
        Object[] elements = list.toArray();
        ObjectSort.sort(elements, 0, elements.length, order);
        if (!(list instanceof Copies) || elements.length > 1) overwrite(list, elements);
        if (list instanceof ArrayList || list instanceof Vector) ((AbstractList) list).modCount++;
    }

    private static void overwrite(List list, Object[] elements) {
        ListIterator at = list.listIterator();
        for (int i = 0; i < elements.length; i++) {
            at.next();
            at.set(elements[i]);
        }
    }

    public static int binarySearch(List list, Object key, Comparator order) {
        return ObjectSort.search(list instanceof RandomAccess ? list : new ArrayList(list), key, order);
    }

    private static Object extreme(Collection elements, Comparator order, long sign) {
        Iterator i = elements.iterator();
        Object best = i.next();
        while (i.hasNext()) {
            Object element = i.next();
            if (sign * ObjectSort.compare(order, element, best) > 0) best = element;
        }
        return best;
    }

    public static void reverse(List list) {
        for (int i = 0, j = list.size() - 1; i < j; i++, j--) swap(list, i, j);
    }

    public static void shuffle(List list) {
        if (shuffler == null) shuffler = new Random();
        shuffle(list, shuffler);
    }

    public static void shuffle(List list, Random random) {
        for (int count = list.size(); count > 1; count--) swap(list, count - 1, random.nextInt(count));
    }

    public static void fill(List list, Object element) {
        overwrite(list, nCopies(list.size(), element).toArray());
    }

    public static void copy(List target, List source) {
        if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
        overwrite(target, source.toArray());
    }

    public static int frequency(Collection elements, Object sought) {
        int count = 0;
        for (Iterator i = elements.iterator(); i.hasNext(); ) if (AbstractCollection.matches(sought, i.next())) count++;
        return count;
    }

    public static boolean addAll(Collection target, Object[] elements) {
        boolean changed = false;
        for (int i = 0; i < elements.length; i++) changed |= target.add(elements[i]);
        return changed;
    }

    public static ArrayList list(Enumeration elements) {
        ArrayList list = new ArrayList();
        while (elements.hasMoreElements()) list.add(elements.nextElement());
        return list;
    }

    public static Enumeration enumeration(Collection elements) {
        final Iterator i = elements.iterator();
        return new Enumeration() {
            public boolean hasMoreElements() { return i.hasNext(); }
            public Object nextElement() { return i.next(); }
        };
    }

    private static final class Copies extends AbstractList implements RandomAccess, java.io.Serializable {
        private final int count;
        private final Object element;

        Copies(int count, Object element) {
            this.count = count;
            this.element = element;
        }

        public int size() { return count; }

        public Object get(int index) {
            if (count == 0) throw new IndexOutOfBoundsException("Index: " + index);
            if (index < 0 || index >= count) throw Bounds.position(index, count);
            return element;
        }
    }

    /** Refuses every change, even one that would change nothing. */
    private static class ReadOnly extends AbstractList implements java.io.Serializable {
        private final List list;

        ReadOnly(List list) { this.list = (List) Objects.requireNonNull(list); }

        public int size() { return list.size(); }
        public Object get(int index) { return list.get(index); }
        public List subList(int from, int to) { return unmodifiableList(list.subList(from, to)); }
        public boolean remove(Object element) { throw new UnsupportedOperationException(); }
        public boolean addAll(Collection other) { throw new UnsupportedOperationException(); }
        public boolean addAll(int index, Collection other) { throw new UnsupportedOperationException(); }
        public boolean removeAll(Collection other) { throw new UnsupportedOperationException(); }
        public boolean retainAll(Collection other) { throw new UnsupportedOperationException(); }
        public void clear() { throw new UnsupportedOperationException(); }
    }

    private static final class IndexedReadOnly extends ReadOnly implements RandomAccess {
        IndexedReadOnly(List list) { super(list); }
    }
}

package java.util;

import jref.internal.Natives;

/** Its entries are in a sorted array, since the machine moves a run of elements in one step. */
public class TreeMap extends AbstractMap implements SortedMap, Cloneable, java.io.Serializable {
    /** In place of a bound that a range does not have. */
    private static final Object OPEN = new Object();

    private final Comparator order;
    private Entry[] entries = new Entry[4];
    private int size, changes;

    /** As in the JDK, this hides Map.Entry from subclasses. */
    private static final class Entry extends HashEntry {
        Entry(Object key, Object value) { super(0, key, value, null); }
    }

    public TreeMap() { order = null; }
    public TreeMap(Comparator order) { this.order = order; }
    public TreeMap(Map other) { this(); putAll(other); }
    public TreeMap(SortedMap other) { this(other.comparator()); copyFrom(other); }

    private void copyFrom(Map other) {
        for (Iterator i = other.entrySet().iterator(); i.hasNext(); ) {
            Map.Entry entry = (Map.Entry) i.next();
            insert(size, entry.getKey(), entry.getValue());
        }
    }

    private int compare(Object a, Object b) { return ObjectSort.compare(order, a, b); }

    /** The place of a key, or the complement of the place where it would go. */
    private int search(Object key) {
        int low = 0, high = size - 1;
        while (low <= high) {
            int middle = low + high >>> 1, side = compare(key, entries[middle].key);
            if (side == 0) return middle;
            if (side > 0) low = middle + 1;
            else high = middle - 1;
        }
        return ~low;
    }

    /** Even an empty map refuses a key that has no natural order. */
    private int find(Object key) { return search(order == null ? (Comparable) Objects.requireNonNull(key) : key); }

    /** How many keys are less than this one, or with `inclusive` no greater. */
    private int rank(Object key, boolean inclusive) {
        int at = search(key);
        return at < 0 ? ~at : inclusive ? at + 1 : at;
    }

    private void insert(int at, Object key, Object value) {
        if (size == entries.length) entries = (Entry[]) AbstractCollection.resized(entries, 2 * size);
        Natives.arraycopy(entries, at, entries, at + 1, size++ - at);
        entries[at] = new Entry(key, value);
        changes++;
    }

    private Object delete(int at) {
        Object value = entries[at].value;
        Natives.arraycopy(entries, at + 1, entries, at, --size - at);
        entries[size] = null;
        changes++;
        return value;
    }

    private Object keyOrNull(int at) { return at < 0 || at >= size ? null : entries[at].key; }

    private Object keyAt(int at, boolean exists) {
        if (!exists) throw new NoSuchElementException();
        return entries[at].key;
    }

    public int size() { return size; }
    public Comparator comparator() { return order; }
    public boolean containsKey(Object key) { return find(key) >= 0; }
    public Object firstKey() { return keyAt(0, size > 0); }
    public Object lastKey() { return keyAt(size - 1, size > 0); }
    public Object lowerKey(Object key) { return keyOrNull(rank(key, false) - 1); }
    public Object floorKey(Object key) { return keyOrNull(rank(key, true) - 1); }
    public Object ceilingKey(Object key) { return keyOrNull(rank(key, false)); }
    public Object higherKey(Object key) { return keyOrNull(rank(key, true)); }
    public SortedMap headMap(Object to) { return new Range(OPEN, to); }
    public SortedMap tailMap(Object from) { return new Range(from, OPEN); }
    public SortedMap subMap(Object from, Object to) { return new Range(from, to); }
    public Set entrySet() { return new Range(OPEN, OPEN).entrySet(); }
    public Set keySet() { return new SortedKeys(this); }
    public void clear() { entries = new Entry[4]; size = 0; changes++; }

    public Object get(Object key) {
        int at = find(key);
        return at < 0 ? null : entries[at].value;
    }

    public Object put(Object key, Object value) {
        if (size == 0) compare(key, key);
        int at = find(key);
        if (at >= 0) return entries[at].setValue(value);
        insert(~at, key, value);
        return null;
    }

    public Object remove(Object key) {
        int at = find(key);
        return at < 0 ? null : delete(at);
    }

    public Object clone() {
        TreeMap copy = (TreeMap) Natives.copy(this);
        copy.entries = new Entry[4];
        copy.size = 0;
        copy.copyFrom(this);
        return copy;
    }

    /** The keys from `from` up to, but without, `to`. */
    private final class Range extends AbstractMap implements SortedMap {
        private final Object from, to;

        Range(Object from, Object to) {
            Object low = from == OPEN ? to : from, high = to == OPEN ? from : to;
            if (low != OPEN && compare(low, high) > 0 && low != high) throw new IllegalArgumentException("fromKey > toKey");
            this.from = from;
            this.to = to;
        }

        private int start() { return from == OPEN ? 0 : rank(from, false); }
        private int end() { return to == OPEN ? size : rank(to, false); }

        private boolean holds(Object key, boolean closed) {
            return (from == OPEN || compare(key, from) >= 0) && (to == OPEN || compare(key, to) < (closed ? 1 : 0));
        }

        private Object checked(Object key, boolean closed, String what) {
            if (!holds(key, closed)) throw new IllegalArgumentException(what + " out of range");
            return key;
        }

        public int size() { return end() - start(); }
        public Comparator comparator() { return order; }
        public Object firstKey() { return keyAt(start(), size() > 0); }
        public Object lastKey() { return keyAt(end() - 1, size() > 0); }
        public boolean containsKey(Object key) { return holds(key, false) && TreeMap.this.containsKey(key); }
        public Object get(Object key) { return holds(key, false) ? TreeMap.this.get(key) : null; }
        public Object remove(Object key) { return holds(key, false) ? TreeMap.this.remove(key) : null; }
        public Object put(Object key, Object value) { return TreeMap.this.put(checked(key, false, "key"), value); }
        public SortedMap headMap(Object high) { return new Range(from, checked(high, true, "toKey")); }
        public SortedMap tailMap(Object low) { return new Range(checked(low, false, "fromKey"), to); }
        public Set keySet() { return new SortedKeys(this); }
        public void clear() { for (int start = start(), at = end(); at > start; ) delete(--at); }

        public SortedMap subMap(Object low, Object high) {
            return new Range(checked(low, false, "fromKey"), checked(high, true, "toKey"));
        }

        public Set entrySet() {
            return new MapViews.Entries(this) {
                public Iterator iterator() { return new Cursor(start(), end()); }
            };
        }
    }

    private final class Cursor implements Iterator {
        private int next, end, expected = changes;
        private boolean hasLast;

        Cursor(int next, int end) {
            this.next = next;
            this.end = end;
        }

        public boolean hasNext() { return next < end; }

        public Object next() {
            if (next >= end) throw new NoSuchElementException();
            if (changes != expected) throw new ConcurrentModificationException();
            hasLast = true;
            return entries[next++];
        }

        public void remove() {
            if (!hasLast) throw new IllegalStateException();
            if (changes != expected) throw new ConcurrentModificationException();
            delete(--next);
            end--;
            hasLast = false;
            expected = changes;
        }
    }
}

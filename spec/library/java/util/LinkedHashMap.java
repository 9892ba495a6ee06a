package java.util;

import jref.internal.Natives;

/** A ring of entries, and an index of them by key. The table that it inherits stays empty. */
public class LinkedHashMap extends HashMap implements Map {
    private HashMap index = new HashMap();
    /** Stands after the youngest entry and before the eldest. */
    private Entry ring = new Entry(null, null);
    private boolean byAccess;
    private int changes;

    /** As in the JDK, this hides Map.Entry from subclasses. */
    private static final class Entry extends HashEntry {
        Entry before = this, after = this;

        Entry(Object key, Object value) { super(0, key, value, null); }
    }

    public LinkedHashMap() {}
    public LinkedHashMap(int capacity) { super(capacity); }
    public LinkedHashMap(int capacity, float loadFactor) { super(capacity, loadFactor); }
    public LinkedHashMap(Map other) { storeAll(other); }

    public LinkedHashMap(int capacity, float loadFactor, boolean byAccess) {
        super(capacity, loadFactor);
        this.byAccess = byAccess;
    }

    private void link(Entry entry) {
        entry.before = ring.before;
        entry.after = ring;
        ring.before = ring.before.after = entry;
        changes++;
    }

    private void unlink(Entry entry) {
        entry.before.after = entry.after;
        entry.after.before = entry.before;
        changes++;
    }

    private Entry access(Object key) {
        Entry entry = (Entry) index.get(key);
        if (entry != null && byAccess && entry != ring.before) {
            unlink(entry);
            link(entry);
        }
        return entry;
    }

    private Object store(Object key, Object value, boolean mayEvict) {
        Entry entry = access(key);
        if (entry != null) return entry.setValue(value);
        index.put(key, entry = new Entry(key, value));
        link(entry);
        Entry eldest = ring.after;
        if (mayEvict && removeEldestEntry(eldest)) delete(eldest.key);
        return null;
    }

    private void storeAll(Map other) {
        for (Iterator i = other.entrySet().iterator(); i.hasNext(); ) {
            Map.Entry entry = (Map.Entry) i.next();
            store(entry.getKey(), entry.getValue(), false);
        }
    }

    private Entry delete(Object key) {
        Entry entry = (Entry) index.remove(key);
        if (entry != null) unlink(entry);
        return entry;
    }

    private static Object valueOf(Entry entry, Object otherwise) { return entry == null ? otherwise : entry.value; }

    protected boolean removeEldestEntry(Map.Entry eldest) { return false; }

    public int size() { return index.size(); }
    public boolean isEmpty() { return index.isEmpty(); }
    public boolean containsKey(Object key) { return index.containsKey(key); }
    public Object get(Object key) { return valueOf(access(key), null); }
    public Object getOrDefault(Object key, Object otherwise) { return valueOf(access(key), otherwise); }
    public Object put(Object key, Object value) { return store(key, value, true); }
    public Object remove(Object key) { return valueOf(delete(key), null); }
    public void clear() { index.clear(); ring.before = ring.after = ring; changes++; }

    public void putAll(Map other) {
        for (Iterator i = other.entrySet().iterator(); i.hasNext(); ) {
            Map.Entry entry = (Map.Entry) i.next();
            store(entry.getKey(), entry.getValue(), true);
        }
    }

    public Object clone() {
        LinkedHashMap copy = (LinkedHashMap) Natives.copy(this);
        copy.index = new HashMap();
        copy.ring = new Entry(null, null);
        copy.storeAll(this);
        return copy;
    }

    public Set keySet() {
        return new MapViews.Keys(this) {
            public boolean remove(Object key) { return delete(key) != null; }
        };
    }

    public Set entrySet() {
        return new MapViews.Entries(this) {
            public Iterator iterator() { return new Cursor(); }

            public boolean contains(Object entry) {
                return entry instanceof Map.Entry && entry.equals(index.get(((Map.Entry) entry).getKey()));
            }
        };
    }

    private final class Cursor implements Iterator {
        private Entry next = ring.after, last;
        private int expected = changes;

        public boolean hasNext() { return next != ring; }

        public Object next() {
            if (changes != expected) throw new ConcurrentModificationException();
            if (next == ring) throw new NoSuchElementException();
            last = next;
            next = last.after;
            return last;
        }

        public void remove() {
            if (last == null) throw new IllegalStateException();
            if (changes != expected) throw new ConcurrentModificationException();
            delete(last.key);
            last = null;
            expected = changes;
        }
    }
}

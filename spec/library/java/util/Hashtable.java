package java.util;

import jref.internal.Natives;

/** As in the JDK, a new entry goes first in its bucket, and iteration starts at the last bucket. */
public class Hashtable extends Dictionary implements Map, Cloneable, java.io.Serializable {
    private final float loadFactor;
    private HashEntry[] table;
    private int size, changes;

    /** As in the JDK, this hides Map.Entry from subclasses. */
    private static final class Entry extends HashEntry {
        Entry(int hash, Object key, Object value, HashEntry next) { super(hash, key, value, next); }

        public Object setValue(Object value) { return super.setValue(Objects.requireNonNull(value)); }
    }

    public Hashtable() { this(11, 0.75f); }
    public Hashtable(int capacity) { this(capacity, 0.75f); }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        this.loadFactor = loadFactor;
        table = new HashEntry[capacity == 0 ? 1 : capacity];
    }

    public Hashtable(Map other) {
        this(Math.max(2 * other.size(), 11), 0.75f);
        putAll(other);
    }

    private int indexFor(int hash) { return (hash & 0x7FFFFFFF) % table.length; }

    private HashEntry find(Object key, int hash) {
        HashEntry entry = table[indexFor(hash)];
        while (entry != null && !(entry.hash == hash && entry.key.equals(key))) entry = entry.next;
        return entry;
    }

    private void delete(HashEntry entry) {
        entry.unlink(table, indexFor(entry.hash));
        changes++;
        size--;
    }

    protected void rehash() {
        HashEntry[] old = table;
        table = new HashEntry[2 * old.length + 1];
        changes++;
        for (int i = old.length - 1; i >= 0; i--) {
            for (HashEntry entry = old[i], next; entry != null; entry = next) {
                int index = indexFor(entry.hash);
                next = entry.next;
                entry.next = table[index];
                table[index] = entry;
            }
        }
    }

    public synchronized int size() { return size; }
    public synchronized boolean isEmpty() { return size == 0; }
    public synchronized Enumeration keys() { return new Cursor(Cursor.KEYS); }
    public synchronized Enumeration elements() { return new Cursor(Cursor.VALUES); }
    public synchronized boolean containsKey(Object key) { return find(key, key.hashCode()) != null; }
    public boolean containsValue(Object value) { return contains(value); }
    public synchronized void putAll(Map other) { MapViews.putAll(this, other); }
    public synchronized void clear() { changes++; size = 0; table = new HashEntry[table.length]; }
    public Collection values() { return new MapViews.Values(this); }
    public synchronized boolean equals(Object other) { return MapViews.equal(this, other); }
    public synchronized int hashCode() { return MapViews.hash(this); }
    public synchronized String toString() { return MapViews.show(this); }

    public synchronized boolean contains(Object value) {
        if (value == null) throw new NullPointerException();
        for (Cursor i = new Cursor(Cursor.VALUES); i.hasNext(); ) if (i.next().equals(value)) return true;
        return false;
    }

    public synchronized Object get(Object key) {
        HashEntry entry = find(key, key.hashCode());
        return entry == null ? null : entry.value;
    }

    public synchronized Object put(Object key, Object value) {
        if (value == null) throw new NullPointerException();
        int hash = key.hashCode();
        HashEntry entry = find(key, hash);
        if (entry != null) return entry.setValue(value);
        if (size >= (int) (table.length * loadFactor)) rehash();
        int index = indexFor(hash);
        table[index] = new Entry(hash, key, value, table[index]);
        changes++;
        size++;
        return null;
    }

    public synchronized Object remove(Object key) {
        HashEntry entry = find(key, key.hashCode());
        if (entry == null) return null;
        delete(entry);
        return entry.value;
    }

    public synchronized Object clone() {
        Hashtable copy = (Hashtable) Natives.copy(this);
        copy.table = new HashEntry[table.length];
        for (int i = 0; i < table.length; i++) copy.table[i] = copyOf(table[i]);
        return copy;
    }

    private static HashEntry copyOf(HashEntry chain) {
        return chain == null ? null : new Entry(chain.hash, chain.key, chain.value, copyOf(chain.next));
    }

    public Set keySet() {
        return new MapViews.Keys(this) {
            public boolean remove(Object key) { return Hashtable.this.remove(key) != null; }
        };
    }

    public Set entrySet() {
        return new MapViews.Entries(this) {
            public Iterator iterator() { return new Cursor(Cursor.ENTRIES); }
        };
    }

    /** As an Enumeration it carries on after a change; as an Iterator it fails. */
    private final class Cursor implements Enumeration, Iterator {
        static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

        private final HashEntry[] buckets = table;
        private final int part;
        private HashEntry next, last;
        private int bucket = size == 0 ? 0 : buckets.length, expected = changes;

        Cursor(int part) { this.part = part; }

        public boolean hasNext() { return hasMoreElements(); }

        public boolean hasMoreElements() {
            while (next == null && bucket > 0) next = buckets[--bucket];
            return next != null;
        }

        public Object nextElement() {
            if (!hasMoreElements()) throw new NoSuchElementException(size == 0 ? null : "Hashtable Enumerator");
            last = next;
            next = last.next;
            return part == KEYS ? last.key : part == VALUES ? last.value : last;
        }

        public Object next() {
            if (changes != expected) throw new ConcurrentModificationException();
            return nextElement();
        }

        public void remove() {
            if (last == null) throw new IllegalStateException("Hashtable Enumerator");
            if (changes != expected) throw new ConcurrentModificationException();
            synchronized (Hashtable.this) { delete(last); }
            last = null;
            expected = changes;
        }
    }
}

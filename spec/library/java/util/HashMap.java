package java.util;

import jref.internal.Natives;

/** Programs see the order of iteration, so the table grows and places its entries as the JDK's does. */
public class HashMap extends AbstractMap implements Map, Cloneable, java.io.Serializable {
    private final float loadFactor;
    /** Null until the first entry. Its length is a power of two. */
    private HashEntry[] table;
    /** The size above which the table doubles. Before there is a table: its first length, or 0 for the default. */
    private int threshold;
    private int size, changes;

    public HashMap() { loadFactor = 0.75f; }
    public HashMap(int capacity) { this(capacity, 0.75f); }
    public HashMap(Map other) { this(); copyFrom(other); }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        threshold = powerOfTwo(capacity);
    }

    private static int powerOfTwo(int least) {
        int power = 1;
        while (power < least && power < 1 << 30) power *= 2;
        return power;
    }

    private static int spread(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> 16;
    }

    private HashEntry find(Object key) {
        if (table == null) return null;
        int hash = spread(key);
        for (HashEntry entry = table[hash & table.length - 1]; entry != null; entry = entry.next) {
            if (entry.hash == hash && (entry.key == key || key != null && key.equals(entry.key))) return entry;
        }
        return null;
    }

    private Object store(Object key, Object value) {
        int hash = spread(key), length = 0;
        if (table == null) grow();
        int index = hash & table.length - 1;
        HashEntry last = null;
        for (HashEntry entry = table[index]; entry != null; last = entry, entry = entry.next, length++) {
            if (entry.hash == hash && (entry.key == key || key != null && key.equals(entry.key))) return entry.setValue(value);
        }
        HashEntry added = new HashEntry(hash, key, value, null);
        if (last == null) table[index] = added;
        else if (last.node != null) CrowdedBucket.add(table, index, added);
        else {
            last.next = added;
            if (length >= 8 && table.length < 64) grow();
            else if (length >= 8) CrowdedBucket.plant(table, index);
        }
        changes++;
        if (++size > threshold) grow();
        return null;
    }

    private void grow() {
        HashEntry[] old = table;
        int length = old != null ? 2 * old.length : threshold > 0 ? threshold : 16;
        threshold = old != null && old.length >= 16 && threshold > 0 ? 2 * threshold : (int) (length * loadFactor);
        table = new HashEntry[length];
        for (int i = 0; old != null && i < old.length; i++) if (old[i] != null) split(old[i], i, i + old.length);
    }

    /** Deals a chain to its two new buckets, keeping its order. */
    private void split(HashEntry first, int low, int high) {
        HashEntry lastLow = null, lastHigh = null;
        for (HashEntry entry = first; entry != null; entry = entry.next) {
            if ((entry.hash & high - low) == 0) lastLow = lastLow == null ? (table[low] = entry) : (lastLow.next = entry);
            else lastHigh = lastHigh == null ? (table[high] = entry) : (lastHigh.next = entry);
        }
        if (lastLow != null) lastLow.next = null;
        if (lastHigh != null) lastHigh.next = null;
        if (first.node != null) CrowdedBucket.afterSplit(table, low, high);
    }

    private void delete(HashEntry entry, boolean iterating) {
        int index = entry.hash & table.length - 1;
        entry.unlink(table, index);
        if (entry.node != null) CrowdedBucket.remove(table, index, entry, iterating);
        changes++;
        size--;
    }

    private boolean deleteKey(Object key) {
        HashEntry entry = find(key);
        if (entry != null) delete(entry, false);
        return entry != null;
    }

    private void copyFrom(Map other) {
        int count = other.size(), needed = (int) (count / loadFactor + 1);
        if (count == 0) return;
        if (table == null && needed > threshold) threshold = powerOfTwo(needed);
        while (table != null && count > threshold) grow();
        for (Iterator i = other.entrySet().iterator(); i.hasNext(); ) {
            Map.Entry entry = (Map.Entry) i.next();
            store(entry.getKey(), entry.getValue());
        }
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }
    public boolean containsKey(Object key) { return find(key) != null; }
    public Object put(Object key, Object value) { return store(key, value); }
    public void putAll(Map other) { copyFrom(other); }

    public Object get(Object key) {
        HashEntry entry = find(key);
        return entry == null ? null : entry.value;
    }

    public Object getOrDefault(Object key, Object otherwise) {
        HashEntry entry = find(key);
        return entry == null ? otherwise : entry.value;
    }

    public Object remove(Object key) {
        HashEntry entry = find(key);
        if (entry == null) return null;
        delete(entry, false);
        return entry.value;
    }

    public void clear() {
        changes++;
        if (size > 0) table = new HashEntry[table.length];
        size = 0;
    }

    public Object clone() {
        HashMap copy = (HashMap) Natives.copy(this);
        copy.table = null;
        copy.threshold = copy.size = 0;
        copy.copyFrom(this);
        return copy;
    }

    public Set keySet() {
        return new MapViews.Keys(this) {
            public Iterator iterator() { return new Cursor(true); }
            public boolean remove(Object key) { return deleteKey(key); }
        };
    }

    public Set entrySet() {
        return new MapViews.Entries(this) {
            public Iterator iterator() { return new Cursor(false); }
        };
    }

    private final class Cursor implements Iterator {
        private final boolean keys;
        private HashEntry next, last;
        private int bucket, expected = changes;

        Cursor(boolean keys) {
            this.keys = keys;
            if (size > 0) skipEmpty();
        }

        private void skipEmpty() {
            while (next == null && bucket < table.length) next = table[bucket++];
        }

        public boolean hasNext() { return next != null; }

        public Object next() {
            if (changes != expected) throw new ConcurrentModificationException();
            if (next == null) throw new NoSuchElementException();
            last = next;
            next = last.next;
            skipEmpty();
            return keys ? last.key : last;
        }

        public void remove() {
            if (last == null) throw new IllegalStateException();
            if (changes != expected) throw new ConcurrentModificationException();
            delete(last, true);
            last = null;
            expected = changes;
        }
    }
}

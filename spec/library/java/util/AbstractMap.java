package java.util;

public abstract class AbstractMap implements Map {
    protected AbstractMap() {}

    public abstract Set entrySet();

    public int size() { return entrySet().size(); }
    public boolean isEmpty() { return size() == 0; }
    public boolean containsKey(Object key) { return find(entrySet().iterator(), key) != null; }
    public Object put(Object key, Object value) { throw new UnsupportedOperationException(); }
    public void putAll(Map other) { MapViews.putAll(this, other); }
    public void clear() { entrySet().clear(); }
    public Set keySet() { return new MapViews.Keys(this); }
    public Collection values() { return new MapViews.Values(this); }
    public boolean equals(Object other) { return MapViews.equal(this, other); }
    public int hashCode() { return MapViews.hash(this); }
    public String toString() { return MapViews.show(this); }
    protected Object clone() throws CloneNotSupportedException { return super.clone(); }

    private static Map.Entry find(Iterator entries, Object key) {
        while (entries.hasNext()) {
            Map.Entry entry = (Map.Entry) entries.next();
            if (AbstractCollection.matches(key, entry.getKey())) return entry;
        }
        return null;
    }

    public boolean containsValue(Object value) {
        for (Iterator i = entrySet().iterator(); i.hasNext(); ) {
            if (AbstractCollection.matches(value, ((Map.Entry) i.next()).getValue())) return true;
        }
        return false;
    }

    public Object get(Object key) {
        Map.Entry entry = find(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public Object remove(Object key) {
        Iterator entries = entrySet().iterator();
        Map.Entry entry = find(entries, key);
        if (entry == null) return null;
        Object old = entry.getValue();
        entries.remove();
        return old;
    }
}

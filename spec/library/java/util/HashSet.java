package java.util;

import jref.internal.Natives;

public class HashSet extends AbstractSet implements Set, Cloneable, java.io.Serializable {
    /** Maps each element to something other than null. */
    private HashMap map;

    public HashSet() { map = new HashMap(); }
    public HashSet(int capacity) { map = new HashMap(capacity); }
    public HashSet(int capacity, float loadFactor) { map = new HashMap(capacity, loadFactor); }

    /** For LinkedHashSet. */
    HashSet(int capacity, float loadFactor, boolean byInsertion) {
        map = new LinkedHashMap(capacity, loadFactor, !byInsertion);
    }

    public HashSet(Collection other) {
        this(Math.max((int) (other.size() / 0.75f) + 1, 16));
        addAll(other);
    }

    public Iterator iterator() { return map.keySet().iterator(); }
    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean contains(Object element) { return map.containsKey(element); }
    public boolean add(Object element) { return map.put(element, "") == null; }
    public boolean remove(Object element) { return map.remove(element) != null; }
    public void clear() { map.clear(); }

    public Object clone() {
        HashSet copy = (HashSet) Natives.copy(this);
        copy.map = (HashMap) map.clone();
        return copy;
    }
}

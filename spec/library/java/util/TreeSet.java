package java.util;

import jref.internal.Natives;

public class TreeSet extends AbstractSet implements SortedSet, Cloneable, java.io.Serializable {
    /** Maps each element to something other than null. It may be a range of another map. */
    private SortedMap map;

    public TreeSet() { map = new TreeMap(); }
    public TreeSet(Comparator order) { map = new TreeMap(order); }
    public TreeSet(Collection other) { this(); addAll(other); }
    public TreeSet(SortedSet other) { this(other.comparator()); addAll(other); }

    private static TreeSet over(SortedMap range) {
        TreeSet set = new TreeSet();
        set.map = range;
        return set;
    }

    /** A range is copied, so that no answer comes from outside it. */
    private TreeMap tree() { return map instanceof TreeMap ? (TreeMap) map : new TreeMap(map); }

    private Object take(Object element) {
        map.remove(element);
        return element;
    }

    public Iterator iterator() { return new MapViews.Parts(map, true); }
    public int size() { return map.size(); }
    public boolean contains(Object element) { return map.containsKey(element); }
    public boolean add(Object element) { return map.put(element, "") == null; }
    public boolean remove(Object element) { return map.remove(element) != null; }
    public void clear() { map.clear(); }
    public Comparator comparator() { return map.comparator(); }
    public Object first() { return map.firstKey(); }
    public Object last() { return map.lastKey(); }
    public Object pollFirst() { return map.isEmpty() ? null : take(map.firstKey()); }
    public Object pollLast() { return map.isEmpty() ? null : take(map.lastKey()); }
    public Object lower(Object element) { return tree().lowerKey(element); }
    public Object floor(Object element) { return tree().floorKey(element); }
    public Object ceiling(Object element) { return tree().ceilingKey(element); }
    public Object higher(Object element) { return tree().higherKey(element); }
    public SortedSet headSet(Object to) { return over(map.headMap(to)); }
    public SortedSet tailSet(Object from) { return over(map.tailMap(from)); }
    public SortedSet subSet(Object from, Object to) { return over(map.subMap(from, to)); }

    public Object clone() {
        TreeSet copy = (TreeSet) Natives.copy(this);
        copy.map = new TreeMap(map);
        return copy;
    }
}

package java.util;

/** The keys of a sorted map. */
final class SortedKeys extends MapViews.Keys implements SortedSet {
    private final SortedMap map;

    SortedKeys(SortedMap map) {
        super(map);
        this.map = map;
    }

    public Comparator comparator() { return map.comparator(); }
    public Object first() { return map.firstKey(); }
    public Object last() { return map.lastKey(); }
    public SortedSet headSet(Object to) { return new SortedKeys(map.headMap(to)); }
    public SortedSet tailSet(Object from) { return new SortedKeys(map.tailMap(from)); }
    public SortedSet subSet(Object from, Object to) { return new SortedKeys(map.subMap(from, to)); }

    public boolean remove(Object key) {
        int before = map.size();
        map.remove(key);
        return map.size() != before;
    }
}

package java.util;

public interface SortedMap extends Map {
    Comparator comparator();
    Object firstKey();
    Object lastKey();
    SortedMap headMap(Object to);
    SortedMap tailMap(Object from);
    SortedMap subMap(Object from, Object to);
}

package java.util;

public interface SortedSet extends Set {
    Comparator comparator();
    Object first();
    Object last();
    SortedSet headSet(Object to);
    SortedSet tailSet(Object from);
    SortedSet subSet(Object from, Object to);
}

package java.util;

public interface Collection extends Iterable {
    int size();
    boolean isEmpty();
    boolean contains(Object element);
    Iterator iterator();
    Object[] toArray();
    Object[] toArray(Object[] array);
    boolean add(Object element);
    boolean remove(Object element);
    boolean containsAll(Collection other);
    boolean addAll(Collection other);
    boolean removeAll(Collection other);
    boolean retainAll(Collection other);
    void clear();
    boolean equals(Object other);
    int hashCode();
}

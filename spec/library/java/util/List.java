package java.util;

public interface List extends Collection {
    Object get(int index);
    Object set(int index, Object element);
    void add(int index, Object element);
    Object remove(int index);
    boolean addAll(int index, Collection other);
    int indexOf(Object element);
    int lastIndexOf(Object element);
    ListIterator listIterator();
    ListIterator listIterator(int index);
    List subList(int from, int to);
}

package java.util;

public interface Deque extends Queue {
    void addFirst(Object element);
    void addLast(Object element);
    boolean offerFirst(Object element);
    boolean offerLast(Object element);
    Object removeFirst();
    Object removeLast();
    Object pollFirst();
    Object pollLast();
    Object getFirst();
    Object getLast();
    Object peekFirst();
    Object peekLast();
    boolean removeFirstOccurrence(Object element);
    boolean removeLastOccurrence(Object element);
    void push(Object element);
    Object pop();
    Iterator descendingIterator();
}

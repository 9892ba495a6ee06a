package java.util;

public interface Queue extends Collection {
    boolean offer(Object element);
    Object remove();
    Object poll();
    Object element();
    Object peek();
}

package java.util;

public class Stack extends Vector {
    public Stack() {}

    public boolean empty() { return size() == 0; }
    public Object push(Object element) { addElement(element); return element; }

    public synchronized Object peek() {
        int size = size();
        if (size == 0) throw new EmptyStackException();
        return elementAt(size - 1);
    }

    public synchronized Object pop() {
        Object top = peek();
        removeElementAt(size() - 1);
        return top;
    }

    public synchronized int search(Object element) {
        int index = lastIndexOf(element);
        return index < 0 ? -1 : size() - index;
    }
}

package java.util;

public interface Comparator {
    int compare(Object a, Object b);
    boolean equals(Object other);
}

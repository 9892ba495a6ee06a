package java.util;

public interface Map {
    int size();
    boolean isEmpty();
    boolean containsKey(Object key);
    boolean containsValue(Object value);
    Object get(Object key);
    Object put(Object key, Object value);
    Object remove(Object key);
    void putAll(Map other);
    void clear();
    Set keySet();
    Collection values();
    Set entrySet();
    boolean equals(Object other);
    int hashCode();

    interface Entry {
        Object getKey();
        Object getValue();
        Object setValue(Object value);
        boolean equals(Object other);
        int hashCode();
    }
}

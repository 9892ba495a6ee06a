package java.util;

public class LinkedHashSet extends HashSet implements Set, Cloneable, java.io.Serializable {
    public LinkedHashSet() { this(16); }
    public LinkedHashSet(int capacity) { this(capacity, 0.75f); }
    public LinkedHashSet(int capacity, float loadFactor) { super(capacity, loadFactor, true); }
    public LinkedHashSet(Collection other) { this(); addAll(other); }
}

package java.util;

/** Views that refuse every change, even one that would change nothing. */
final class ReadOnlyViews {
    private ReadOnlyViews() {}

    static class OfCollection extends AbstractCollection implements java.io.Serializable {
        final Collection elements;

        OfCollection(Collection elements) { this.elements = (Collection) Objects.requireNonNull(elements); }

        Object shown(Object element) { return element; }

        public int size() { return elements.size(); }
        public boolean contains(Object element) { return elements.contains(element); }
        public String toString() { return elements.toString(); }
        public boolean remove(Object element) { throw new UnsupportedOperationException(); }
        public boolean addAll(Collection other) { throw new UnsupportedOperationException(); }
        public boolean removeAll(Collection other) { throw new UnsupportedOperationException(); }
        public boolean retainAll(Collection other) { throw new UnsupportedOperationException(); }
        public void clear() { throw new UnsupportedOperationException(); }

        public Iterator iterator() {
            final Iterator i = elements.iterator();
            return new Iterator() {
                public boolean hasNext() { return i.hasNext(); }
                public Object next() { return shown(i.next()); }
                public void remove() { throw new UnsupportedOperationException(); }
            };
        }
    }

    static class OfSet extends OfCollection implements Set {
        OfSet(Set elements) { super(elements); }

        public boolean equals(Object other) { return other == this || elements.equals(other); }
        public int hashCode() { return elements.hashCode(); }
    }

    static final class OfMap extends AbstractMap implements java.io.Serializable {
        private final Map map;

        OfMap(Map map) { this.map = (Map) Objects.requireNonNull(map); }

        public int size() { return map.size(); }
        public boolean containsKey(Object key) { return map.containsKey(key); }
        public Object get(Object key) { return map.get(key); }
        public String toString() { return map.toString(); }
        public Set keySet() { return new OfSet(map.keySet()); }
        public Collection values() { return new OfCollection(map.values()); }
        public Object remove(Object key) { throw new UnsupportedOperationException(); }
        public void putAll(Map other) { throw new UnsupportedOperationException(); }

        public Set entrySet() {
            return new OfSet(map.entrySet()) {
                Object shown(Object entry) {
                    return new HashEntry(0, ((Map.Entry) entry).getKey(), ((Map.Entry) entry).getValue(), null) {
                        public Object setValue(Object value) { throw new UnsupportedOperationException(); }
                    };
                }
            };
        }
    }
}

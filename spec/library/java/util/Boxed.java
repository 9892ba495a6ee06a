package java.util;

/** A primitive array as a list of wrappers, by which Arrays defines equality, order, hash codes and text. */
abstract class Boxed extends AbstractList {
    private final int size;

    private Boxed(int size) { this.size = size; }

    public int size() { return size; }

    static List of(final int[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Integer(a[i]); }
        };
    }

    static List of(final long[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Long(a[i]); }
        };
    }

    static List of(final short[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Short(a[i]); }
        };
    }

    static List of(final char[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Character(a[i]); }
        };
    }

    static List of(final byte[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Byte(a[i]); }
        };
    }

    static List of(final float[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Float(a[i]); }
        };
    }

    static List of(final double[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Double(a[i]); }
        };
    }

    static List of(final boolean[] a) {
        return new Boxed(a.length) {
            public Object get(int i) { return new Boolean(a[i]); }
        };
    }
}

package java.util;

public final class Objects {
    private Objects() {}

    public static boolean equals(Object a, Object b) { return a == b || a != null && a.equals(b); }
    public static int hashCode(Object object) { return object == null ? 0 : object.hashCode(); }
    public static String toString(Object object) { return String.valueOf(object); }
    public static Object requireNonNull(Object object) { return requireNonNull(object, null); }

    public static Object requireNonNull(Object object, String message) {
        if (object == null) throw new NullPointerException(message);
        return object;
    }
}

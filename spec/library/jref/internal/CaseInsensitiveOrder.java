package jref.internal;

/** The class of String.CASE_INSENSITIVE_ORDER. */
public final class CaseInsensitiveOrder implements java.util.Comparator, java.io.Serializable {
    public int compare(Object a, Object b) {
        return ((String) a).compareToIgnoreCase((String) b);
    }
}

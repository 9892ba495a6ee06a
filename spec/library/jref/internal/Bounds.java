package jref.internal;

/** The exceptions for a bad index, in the JDK's words. */
public final class Bounds {
    private Bounds() {}

    /** The JDK words this differently when every character fits in a byte. */
    public static RuntimeException stringIndex(int index, char[] chars) {
        for (int i = 0; i < chars.length; i++) if (chars[i] > 0xFF) return index(index, chars.length);
        return new StringIndexOutOfBoundsException(index);
    }

    public static RuntimeException index(int index, int length) {
        return new StringIndexOutOfBoundsException("index " + index + ", length " + length);
    }

    public static RuntimeException offset(int offset, int length) {
        return new StringIndexOutOfBoundsException("offset " + offset + ", length " + length);
    }

    public static RuntimeException offsetCount(int offset, int count, int length) {
        return new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
    }

    public static RuntimeException beginEnd(int begin, int end, int length) {
        return new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length);
    }

    public static RuntimeException element(int index, int length) {
        return new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    public static RuntimeException position(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    /** Checks the part of a buffer that a stream is to read or write. */
    public static void checkSlice(int offset, int count, int length) {
        if ((offset | count) < 0 || offset > length - count) throw new IndexOutOfBoundsException();
    }

    /** The same check, where the JDK gives a message. */
    public static void checkRange(int offset, int count, int length) {
        if ((offset | count) >= 0 && offset <= length - count) return;
        String range = "Range [" + offset + ", " + offset + " + " + count + ")";
        throw new IndexOutOfBoundsException(range + " out of bounds for length " + length);
    }
}

package java.io;

import jref.internal.Bounds;

public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() { this(32); }

    public ByteArrayOutputStream(int size) {
        if (size < 0) throw new IllegalArgumentException("Negative initial size: " + size);
        buf = new byte[size];
    }

    private byte[] copy(int capacity) {
        byte[] copy = new byte[capacity];
        System.arraycopy(buf, 0, copy, 0, count);
        return copy;
    }

    public synchronized void write(int value) {
        if (count == buf.length) buf = copy(Math.max(1, 2 * count));
        buf[count++] = (byte) value;
    }

    public synchronized void write(byte[] bytes, int offset, int length) {
        Bounds.checkRange(offset, length, bytes.length);
        if (length > buf.length - count) buf = copy(Math.max(count + length, 2 * buf.length));
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public synchronized void writeTo(OutputStream out) throws IOException { out.write(buf, 0, count); }
    public synchronized void reset() { count = 0; }
    public synchronized int size() { return count; }
    public synchronized byte[] toByteArray() { return copy(count); }
    public synchronized String toString() { return new String(buf, 0, count); }

    public synchronized String toString(String charset) throws UnsupportedEncodingException {
        return new String(buf, 0, count, charset);
    }
}

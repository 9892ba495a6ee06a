package java.io;

import jref.internal.Bounds;

public class ByteArrayInputStream extends InputStream {
    protected byte[] buf;
    protected int pos, mark, count;

    public ByteArrayInputStream(byte[] bytes) { this(bytes, 0, bytes.length); }

    public ByteArrayInputStream(byte[] bytes, int offset, int length) {
        buf = bytes;
        pos = mark = offset;
        count = Math.min(offset + length, bytes.length);
    }

    public synchronized int read() { return pos < count ? buf[pos++] & 0xFF : -1; }

    public synchronized int read(byte[] buffer, int offset, int length) {
        Bounds.checkRange(offset, length, buffer.length);
        if (pos >= count) return -1;
        length = Math.min(length, count - pos);
        System.arraycopy(buf, pos, buffer, offset, length);
        pos += length;
        return length;
    }

    public synchronized long skip(long length) {
        length = Math.min(Math.max(length, 0), count - pos);
        pos += length;
        return length;
    }

    public synchronized int available() { return count - pos; }
    public boolean markSupported() { return true; }
    public void mark(int limit) { mark = pos; }
    public synchronized void reset() { pos = mark; }
}
